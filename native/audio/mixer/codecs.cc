// The list of decoders for `tsgame doctor`. It is in this folder so that a build without the mixer leaves it out.
#include "audio/mixer/synthesizer.h"
#include "base/expose.h"
#include "cli/doctor/names.h"

namespace tsgame {
namespace {

// The mixer must be open.
Names list_audio_codecs() {
  Names names{"WAVE", "AIFF", "OGG", "OPUS", "FLAC", "MP3", "MOD"};
  try {
    mixer::open_synthesizer();
    names.emplace_back("MID");
  } catch (const Error&) {
    // It is left off the list.
  }
  return names;
}

void bind_codecs(Napi::Object exports) { expose<list_audio_codecs>(exports, "list_audio_codecs"); }

const Module codecs_module{"mixer_codecs", bind_codecs};

}  // namespace
}  // namespace tsgame
