// The MIDI synthesizer behind SDL_mixer. On Linux it is FluidSynth, which needs a SoundFont for its instruments. The
// package for Windows and macOS uses the system's own, which plays straight to the speakers. The mixer must be open.
#pragma once

namespace tsgame::mixer {

enum class Synthesizer {
  // Its samples pass through our mixer.
  software,
  // It gives us no samples.
  system,
};

// Throws what the player must install, if there is no synthesizer or it has no instruments.
Synthesizer open_synthesizer();

// The paths that the game has set, or else the system's default SoundFont, or null.
const char* get_soundfont();

}  // namespace tsgame::mixer
