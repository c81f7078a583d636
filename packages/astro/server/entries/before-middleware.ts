export { beforeSiteMiddleware as onRequest } from '../request.ts';
