// MIDI files, which SDL_mixer synthesizes. They cannot be read through a Decoder, because SDL_mixer can only render a
// whole file or play it into the device.
#pragma once

#include "audio/mixer/track.h"

namespace tsgame::mixer {

// The whole file in the open mixer's format, for a Sound. The device is silent meanwhile.
std::vector<uint8_t> render_midi_file(const AudioFile& file, Format format);

// Music for an offline mixer. It is rendered first, or is silent if the synthesizer gives no samples.
std::shared_ptr<Track> open_rendered_midi_file(const AudioFile& file, Format format);

// Music that SDL_mixer plays, one track at a time. Its sources take their frames from `device_block`, which the mixer
// points at each block that SDL_mixer has filled.
std::shared_ptr<Track> open_live_midi_file(const AudioFile& file, Format format,
                                           std::span<const uint8_t>& device_block);

// Call it after reopening SDL_mixer's device, which stops its music. The song restarts, since it cannot seek.
void restart_live_midi();

}  // namespace tsgame::mixer
