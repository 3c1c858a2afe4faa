#include "audio/midi/loopback.h"
#include "audio/midi/ports.h"
#include "base/expose.h"

namespace tsgame {
namespace {

void bind(Napi::Object exports) {
  expose<midi::init>(exports, "init");
  expose<midi::quit>(exports, "quit");
  expose<midi::time_ms>(exports, "time");
  expose<Pm_CountDevices>(exports, "get_count");
  expose<midi::get_device_info>(exports, "get_device_info");
  expose<midi::get_default_id>(exports, "get_default_id");
  expose<midi::open_input>(exports, "open_input");
  expose<midi::open_output>(exports, "open_output");
  expose<midi::close>(exports, "close");
  expose<midi::abort>(exports, "abort");
  expose<midi::poll>(exports, "poll");
  expose<midi::read>(exports, "read");
  expose<midi::write>(exports, "write");
  expose<midi::write_sys_ex>(exports, "write_sys_ex");
  expose<midi::add_loopback>(exports, "add_loopback");
}

const Module module{"midi", bind};

}  // namespace
}  // namespace tsgame
