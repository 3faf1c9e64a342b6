// Imported first, since core reads this as it loads. Its development checks would slow the players, who share one thread.
process.env.NODE_ENV = 'production';
