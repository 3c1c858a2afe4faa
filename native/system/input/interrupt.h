// Ctrl-C, SIGTERM and SIGHUP as a request to quit. Node's own handlers need the event loop, which a blocking game never
// lets turn, and SDL leaves alone a signal that has a handler.
#pragma once

namespace tsgame::input {

// The flags tell which signals have listeners in JavaScript; those are still told.
void catch_interrupts(bool sigint_has_listeners, bool sigterm_has_listeners, bool sighup_has_listeners);

// Gives the signals back to Node.
void release_interrupts();

// Whether a request has come since the last call. A second request ends the process.
bool take_interrupt();

}  // namespace tsgame::input
