// Reloads a page of `hyde serve` when the sources have changed since it was served.
{
  const { version } = document.currentScript.dataset
  let events
  const listen = () => {
    events?.close()
    // A hidden tab closes its connection, because a browser allows only six to one host.
    if (document.hidden) return
    events = new EventSource('/__hyde/events')
    events.onmessage = ({ data }) => data === version || location.reload()
  }
  document.addEventListener('visibilitychange', listen)
  listen()
}
