/** None has a right answer. */
export const QUESTIONS: readonly { text: string; answers: string[] }[] = [
  { text: 'The best breakfast?', answers: ['Pancakes', 'Eggs', 'Porridge', 'Just coffee'] },
  { text: 'The most useful superpower?', answers: ['Flying', 'Invisibility', 'Reading minds', 'Stopping time'] },
  { text: 'The worst chore?', answers: ['Ironing', 'Dishes', 'The bathroom', 'Taxes'] },
  { text: 'The finest season?', answers: ['Spring', 'Summer', 'Autumn', 'Winter'] },
  { text: 'One thing for a desert island?', answers: ['A knife', 'A book', 'A hammock', 'A dog'] },
  { text: 'The best seat on a plane?', answers: ['Window', 'Aisle', 'Exit row', 'The cockpit'] },
  { text: 'The right way to eat a potato?', answers: ['Fried', 'Mashed', 'Roasted', 'Baked'] },
  { text: 'Where to spend a free week?', answers: ['A beach', 'The mountains', 'A big city', 'In bed'] },
  { text: 'The animal that would be rudest if it could talk?', answers: ['Cat', 'Goose', 'Seagull', 'Camel'] },
  { text: 'The first to go in a horror film?', answers: ['The joker', 'The athlete', 'The sceptic', 'Me'] },
  { text: 'The best smell?', answers: ['Fresh bread', 'Rain', 'Cut grass', 'Old books'] },
  { text: 'The hardest instrument to live next to?', answers: ['Drums', 'Violin', 'Bagpipes', 'Recorder'] },
];
