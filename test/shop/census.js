/** Runs in the page. */
function countBookkeeping() {
  const injector = angular.element(document.body).injector();
  const rootScope = injector.get('$rootScope');
  const lengths = (lists) => Object.values(lists).reduce((sum, list) => sum + list.filter(Boolean).length, 0);
  const watchersUnder = (scope) =>
    scope ? (scope.$$watchers?.length ?? 0) + watchersUnder(scope.$$childHead) + watchersUnder(scope.$$nextSibling) : 0;
  return {
    watchers: watchersUnder(rootScope),
    rootListeners: lengths(rootScope.$$listeners),
    routerHooks: lengths(injector.get('$transitions')._registeredHooks),
    registryListeners: injector.get('$stateRegistry').listeners.length,
    views: injector.get('$view')._uiViews.length,
    cachedElements: Object.keys(angular.element.cache).length,
  };
}

/** Runs in the page, with every object of the heap as `this`. */
function countInstances() {
  const Scope = angular.element(document.body).injector().get('$rootScope').constructor;
  const classOf = (object) => Object.getOwnPropertyDescriptor(Object.getPrototypeOf(object), 'constructor')?.value;
  return {
    scopes: this.filter((object) => object instanceof Scope).length,
    components: this.filter((object) => classOf(object)?.ɵcmp).length,
    directives: this.filter((object) => classOf(object)?.ɵdir).length,
  };
}

/** Counts what both frameworks and the router hold, with instances taken from the heap after a collection. */
export async function takeCensus(page) {
  const cdp = await page.context().newCDPSession(page);
  const objectGroup = 'census';
  await cdp.send('HeapProfiler.collectGarbage');
  const { result: prototype } = await cdp.send('Runtime.evaluate', { expression: 'Object.prototype', objectGroup });
  const { objects } = await cdp.send('Runtime.queryObjects', { prototypeObjectId: prototype.objectId, objectGroup });
  const { result, exceptionDetails } = await cdp.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: String(countInstances),
    returnByValue: true,
  });
  // The query's result holds every object alive.
  await cdp.send('Runtime.releaseObjectGroup', { objectGroup });
  await cdp.detach();
  if (exceptionDetails) throw new Error(`Could not count the heap: ${result.description}`);
  return { ...result.value, ...(await page.evaluate(countBookkeeping)) };
}
