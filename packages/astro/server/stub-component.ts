import { isDev } from 'virtual:vi18n/site';

/**
 * A page's component under its stub's id. A build notes whether a page has a `<head>` under the id of the route's
 * module, and looks that up by the component's, so without this it would put some styles in the wrong place.
 */
export function asStubComponent<Component extends object>(component: Component, moduleId: string): Component {
  if (isDev) return component;
  return new Proxy(component, { get: (target, key) => (key === 'moduleId' ? moduleId : Reflect.get(target, key)) });
}
