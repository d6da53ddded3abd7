import { inBrowser, noop, type Cancel } from './scheduler.js'

export interface PageHandlers {
  hidden(): void
  visible(): void
  /** The page is closing, or entering the back/forward cache. It is called twice. */
  left(): void
  /** The page is back from the back/forward cache. */
  returned(): void
  /** The browser is suspending the page, and may discard it without another event. */
  frozen(): void
  online(): void
  /** Another tab has changed this key of Web Storage. */
  stored(key: string): void
}

export const pageIsHidden = (): boolean =>
  typeof document !== 'undefined' && document.visibilityState === 'hidden'

export const pageIsPrerendered = (): boolean =>
  (globalThis.document as { prerendering?: boolean } | undefined)?.prerendering === true

export function listenToPage(handlers: PageHandlers): Cancel {
  if (!inBrowser()) return noop
  // React Native has a `window`, but no `document` and no page events.
  const listeners: [Partial<EventTarget> | undefined, string, (event: Event) => void][] = [
    [
      globalThis.document,
      'visibilitychange',
      () => (pageIsHidden() ? handlers.hidden() : handlers.visible()),
    ],
    [globalThis.document, 'freeze', () => handlers.frozen()],
    [window, 'pagehide', () => handlers.left()],
    // When Firefox ends a closed tab's process it aborts one script, often the listener above.
    [window, 'pagehide', () => handlers.left()],
    [window, 'pageshow', (event) => (event as PageTransitionEvent).persisted && handlers.returned()],
    [window, 'online', () => handlers.online()],
    [window, 'storage', (event) => handlers.stored((event as StorageEvent).key ?? '')],
  ]
  for (const [target, type, listener] of listeners) target?.addEventListener?.(type, listener)
  return () => {
    for (const [target, type, listener] of listeners) target?.removeEventListener?.(type, listener)
  }
}
