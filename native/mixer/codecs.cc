// SDL_mixer's decoders, for `tsgame doctor`. It is here so that a build without the mixer leaves it out.
#include <SDL_mixer.h>

#include "base/expose.h"
#include "doctor/names.h"

namespace tsgame {
namespace {

// The mixer must be open. SDL_mixer lists a decoder only once it has been loaded.
Names list_audio_codecs() {
  Mix_Init(MIX_INIT_FLAC | MIX_INIT_MOD | MIX_INIT_MP3 | MIX_INIT_OGG | MIX_INIT_MID | MIX_INIT_OPUS);
  return names_of(Mix_GetNumChunkDecoders(), Mix_GetChunkDecoder);
}

void bind_codecs(Napi::Object exports) { expose<list_audio_codecs>(exports, "list_audio_codecs"); }

const Module codecs_module{"mixer_codecs", bind_codecs};

}  // namespace
}  // namespace tsgame
