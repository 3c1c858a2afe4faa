// MIDI files, for which SDL_mixer has a synthesizer on some systems. It cannot be pulled as a decoder is: SDL_mixer
// either renders a whole file or plays it into the device.
#pragma once

#include "audio/mixer/track.h"

namespace tsgame::mixer {

// The whole file in the open mixer's format. The device is silent meanwhile.
std::vector<uint8_t> render_midi_file(const AudioFile& file, Format format);

// A track that is rendered first, for a mixer that is not on a device.
std::shared_ptr<Track> open_rendered_midi_file(const AudioFile& file, Format format);

// A track that SDL_mixer plays, one at a time. Its sources take their frames from `device_block`, which the mixer
// points at each block that SDL_mixer has filled.
std::shared_ptr<Track> open_live_midi_file(const AudioFile& file, Format format,
                                           std::span<const uint8_t>& device_block);

}  // namespace tsgame::mixer
