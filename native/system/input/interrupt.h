// Turns Ctrl-C, SIGTERM and SIGHUP into a request to quit. Node's own handlers need the event loop, which never runs in
// a blocking game.
#pragma once

namespace tsgame::input {

// The flags say which signals have listeners in JavaScript. Those listeners are still called. Call it again whenever a
// listener is added or removed, because Node then replaces the signal's handler.
void catch_interrupts(bool sigint_has_listeners, bool sigterm_has_listeners, bool sighup_has_listeners);

// Gives the signals back to Node, and forgets any request.
void release_interrupts();

// Whether a request has come since the last call. A second request ends the process.
bool take_interrupt();

}  // namespace tsgame::input
