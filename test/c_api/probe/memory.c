#include <stdlib.h>
#include <string.h>

#include "probe.h"

PROBE(new_surface) { return tsgame->new_surface(env, N(0), N(1), N(2)); }

static void fill(const tsgame_pixels* pixels, int byte) {
  for (int y = 0; y < pixels->height; y++) {
    memset(pixels->data + y * pixels->pitch, byte, (size_t)pixels->width * pixels->bytes_per_pixel);
  }
}

// Describes the pixels and gives their first row. With TSGAME_WRITE, it then sets every byte to the third argument.
PROBE(borrow_pixels) {
  tsgame_pixels p;
  if (!tsgame->borrow_pixels(env, a[0], N(1), &p)) return NULL;
  napi_value result = LIST(LIST(NUMBER(p.width), NUMBER(p.height), NUMBER(p.pitch), NUMBER(p.bytes_per_pixel)),
                           js_bytes(env, p.data, (size_t)p.width * p.bytes_per_pixel),
                           LIST(NUMBER(p.masks[0]), NUMBER(p.masks[1]), NUMBER(p.masks[2]), NUMBER(p.masks[3])),
                           LIST(NUMBER(p.shifts[0]), NUMBER(p.shifts[1]), NUMBER(p.shifts[2]), NUMBER(p.shifts[3])),
                           js_bytes(env, p.palette, 4 * (size_t)p.palette_size), NUMBER(p.format));
  if (N(1) == TSGAME_WRITE) fill(&p, N(2));
  return result;
}

static tsgame_pixels held;

PROBE(hold) { return js_bool(env, tsgame->borrow_pixels(env, a[0], TSGAME_HOLD, &held)); }

// Gives the first byte of the held pixels, and then sets them all.
PROBE(swap_held) {
  napi_value first = NUMBER(held.data[0]);
  fill(&held, N(0));
  return first;
}

PROBE(release_pixels) {
  tsgame->release_pixels(env, &held);
  return js_bool(env, held.data == NULL);
}

PROBE(new_mask) { return tsgame->new_mask(env, N(0), N(1), bytes_of(env, a[2], NULL)); }

PROBE(read_mask) {
  int32_t width, height;
  const uint8_t* bits;
  if (!tsgame->read_mask(env, a[0], &width, &height, &bits)) return NULL;
  return LIST(NUMBER(width), NUMBER(height), js_bytes(env, bits, (size_t)width * height));
}

static int unlock_count;

static void unlock(napi_env env, void* data, void* hint) {
  free(data);
  ++*(int*)hint;
}

PROBE(unlocks) { return NUMBER(unlock_count); }

// Over the addon's own memory, "abc", unless a length is given.
PROBE(new_buffer_proxy) {
  if (N(1)) return tsgame->new_buffer_proxy(env, NULL, NULL, N(1), NULL, NULL);
  return tsgame->new_buffer_proxy(env, a[0], memcpy(malloc(3), "abc", 3), 3, unlock, &unlock_count);
}

// Adds 1 to each byte.
PROBE(borrow_buffer) {
  uint8_t* data;
  size_t length;
  if (!tsgame->borrow_buffer(env, a[0], &data, &length)) return NULL;
  for (size_t i = 0; i < length; i++) data[i]++;
  return NUMBER(length);
}

static napi_value one(napi_env env, napi_callback_info info) { return NUMBER(1); }

static napi_value data_as_pixel(napi_env env, napi_callback_info info) {
  void* data;
  napi_get_cb_info(env, info, NULL, NULL, NULL, &data);
  return js_bytes(env, data, 4);
}

#define SAYS(name) \
  static napi_value says_##name(napi_env env, napi_callback_info info) { return js_text(env, #name); }

SAYS(get_size)
SAYS(blit_to)
SAYS(copy)
SAYS(get_height)
SAYS(get_name)
SAYS(get_style)
SAYS(set_style)
SAYS(size)
SAYS(render)

// One orange pixel, with none of the methods, the required ones, or all.
PROBE(new_abstract_surface) {
  static uint8_t orange[] = {255, 128, 0, 255};
  const tsgame_surface_methods methods[] = {
      {0},
      {.get_width = one, .get_height = one, .get_pixels = data_as_pixel},
      {one, one, data_as_pixel, says_get_size, says_blit_to, says_copy},
  };
  return tsgame->new_abstract_surface(env, &methods[(int)N(0)], orange);
}

// With none of the methods, or all.
PROBE(new_abstract_font) {
  const tsgame_font_methods methods[] = {
      {0},
      {says_get_height, says_get_name, says_get_style, says_set_style, says_size, says_render, says_copy},
  };
  return tsgame->new_abstract_font(env, &methods[(int)N(0)], NULL);
}
