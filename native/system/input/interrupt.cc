#include "system/input/interrupt.h"

#include <atomic>

#ifdef _WIN32
#include <windows.h>
#else
#include <algorithm>
#include <array>
#include <csignal>
#include <ctime>
#endif

namespace tsgame::input {
namespace {

std::atomic<bool> is_pending = false;
std::atomic<bool> was_interrupted = false;

}  // namespace

bool take_interrupt() { return is_pending.exchange(false); }

#ifdef _WIN32

namespace {

std::atomic<bool> has_listeners = false;
bool is_installed = false;

// Returning FALSE passes the event to Node's handler, and then to the default one, which ends the process.
BOOL WINAPI on_console_event(DWORD kind) {
  if (kind == CTRL_CLOSE_EVENT) {
    // Windows ends the process when this returns, or after five seconds. The game has until then to save.
    is_pending = true;
    Sleep(INFINITE);
  }
  if (kind != CTRL_C_EVENT && kind != CTRL_BREAK_EVENT) return FALSE;
  // Node's handler would accept the second request for a listener, which may never run.
  if (was_interrupted.exchange(true)) TerminateProcess(GetCurrentProcess(), STATUS_CONTROL_C_EXIT);
  is_pending = true;
  return kind != CTRL_C_EVENT || !has_listeners;
}

}  // namespace

void catch_interrupts(bool sigint_has_listeners, bool /*sigterm_has_listeners*/, bool /*sighup_has_listeners*/) {
  has_listeners = sigint_has_listeners;
  if (!is_installed) is_installed = SetConsoleCtrlHandler(on_console_event, TRUE);
}

void release_interrupts() {
  SetConsoleCtrlHandler(on_console_event, FALSE);
  is_pending = was_interrupted = is_installed = false;
}

#else

namespace {

struct Caught {
  int number;
  bool has_listeners;
  struct sigaction previous;
};

std::array<Caught, 3> signals{{{SIGINT, false, {}}, {SIGTERM, false, {}}, {SIGHUP, false, {}}}};
std::atomic<pid_t> first_sender = 0;
std::atomic<long long> first_ms = 0;

long long monotonic_ms() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000LL + now.tv_nsec / 1'000'000;
}

// A terminal signals the whole process group, and a parent such as npm then forwards the same Ctrl-C. A terminal that
// closes may send SIGHUP more than once.
bool is_duplicate(int number, pid_t sender) {
  return (number == SIGHUP || sender != first_sender) && monotonic_ms() - first_ms < 1000;
}

void on_signal(int number, siginfo_t* info, void* /*context*/) {
  const Caught& caught = *std::ranges::find(signals, number, &Caught::number);
  if (!was_interrupted.exchange(true)) {
    first_sender = info->si_pid;
    first_ms = monotonic_ms();
    is_pending = true;
    const auto notify = caught.previous.sa_handler;
    if (caught.has_listeners && notify != SIG_DFL && notify != SIG_IGN) notify(number);
  } else if (!is_duplicate(number, info->si_pid)) {
    // Node's default handler restores the terminal before it ends the process. A listener might never run.
    if (caught.has_listeners)
      signal(number, SIG_DFL);
    else
      sigaction(number, &caught.previous, nullptr);
    raise(number);
  }
}

bool is_ours(int number) {
  struct sigaction current = {};
  sigaction(number, nullptr, &current);
  return current.sa_sigaction == on_signal;
}

}  // namespace

void catch_interrupts(bool sigint_has_listeners, bool sigterm_has_listeners, bool sighup_has_listeners) {
  signals[0].has_listeners = sigint_has_listeners;
  signals[1].has_listeners = sigterm_has_listeners;
  signals[2].has_listeners = sighup_has_listeners;
  struct sigaction ours = {};
  ours.sa_sigaction = on_signal;
  ours.sa_flags = SA_SIGINFO | SA_RESTART;
  sigfillset(&ours.sa_mask);
  for (Caught& caught : signals) {
    if (!is_ours(caught.number)) sigaction(caught.number, &ours, &caught.previous);
  }
}

void release_interrupts() {
  for (const Caught& caught : signals) {
    if (is_ours(caught.number)) sigaction(caught.number, &caught.previous, nullptr);
  }
  is_pending = was_interrupted = false;
}

#endif

}  // namespace tsgame::input
