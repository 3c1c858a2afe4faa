// What SDL_mixer needs to know of FluidSynth 2, which it loads from the player's system at run time.
#pragma once

#define FLUIDSYNTH_VERSION_MAJOR 2
#define FLUID_OK 0
#define FLUID_PLAYER_PLAYING 1

typedef struct fluid_player fluid_player_t;
typedef struct fluid_settings fluid_settings_t;
typedef struct fluid_synth fluid_synth_t;
