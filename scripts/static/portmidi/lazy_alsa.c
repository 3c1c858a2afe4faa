#include <dlfcn.h>

void* lazy_alsa_symbol(const char* name) {
  static void* alsa;
  if (!alsa) alsa = dlopen("libasound.so.2", RTLD_NOW);
  return alsa ? dlsym(alsa, name) : 0;
}
