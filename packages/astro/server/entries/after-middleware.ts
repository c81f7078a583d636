export { afterSiteMiddleware as onRequest } from '../request.ts';
