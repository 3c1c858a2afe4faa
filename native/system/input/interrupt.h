// Turns Ctrl-C, SIGTERM and SIGHUP into a request to quit. Node's own handlers need the event loop, which never runs in
// a blocking game, and SDL ignores a signal that already has a handler.
#pragma once

namespace tsgame::input {

// The flags say which signals have listeners in JavaScript. Those listeners are still called.
void catch_interrupts(bool sigint_has_listeners, bool sigterm_has_listeners, bool sighup_has_listeners);

// Gives the signals back to Node.
void release_interrupts();

// Whether a request has come since the last call. A second request ends the process.
bool take_interrupt();

}  // namespace tsgame::input
