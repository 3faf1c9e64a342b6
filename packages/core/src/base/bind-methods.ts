/**
 * Lets `object`'s methods be called through a Proxy, such as a Vue `ref`, which has none of its private fields.
 * Each is still looked up when it is called, so a subclass or a spy on the prototype works.
 */
export function bindMethods(object: object): void {
  const own = Object.getPrototypeOf(object);
  for (let above = own; above !== Object.prototype; above = Object.getPrototypeOf(above)) {
    for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(above))) {
      if (name === 'constructor' || !method.value?.apply) continue;
      Object.defineProperty(object, name, { ...method, value: (...args: unknown[]) => own[name].apply(object, args) });
    }
  }
}
