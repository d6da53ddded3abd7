export { createCachedFetch } from './cached-fetch.js'

export type {
  CachedFetch,
  CachedRequestInit,
  CallOptions,
  HttpCacheOptions,
  HttpPolicy,
  HttpRequest,
  HttpRule,
  RequestMatch,
  UrlPattern,
} from './api.js'
