export function track(event: string): void {
  navigator.sendBeacon('/events', event);
}
