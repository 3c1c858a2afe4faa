// Runs a batch of the draw queue.
//
// Every command paints its own rows from pixels that the batch does not change, so the target can be cut into bands
// that each run the commands that touch them, in order. A band fits a core's cache, which makes this faster even on
// one thread. A band that a background covers whole skips all that came before.
#pragma once

#include <vector>

#include "queue/bands.h"

namespace tsgame {

class Batch {
 public:
  Batch(const PixelView& target, bool target_blends) : target_{target}, target_blends_{target_blends} {}

  void add_source(const PixelView& source, SourceState state, BlendFlag flag);

  // Checks every command before it runs the first.
  void run(std::span<const int32_t> words) const;

 private:
  template <class Visit>
  static void for_each_command(std::span<const int32_t> words, const Visit& visit);
  void check(const Command& command) const;
  // Whether it replaces every pixel of its box, whatever was there.
  bool is_opaque(const Command& command) const;
  void paint(const Step& step, Box band) const;
  void blit_from_copy(const Command& command) const;
  void run_in_bands(std::span<const int32_t> words) const;

  PixelView target_;
  bool target_blends_;
  std::vector<Blend> sources_;
  // Whether a source shares memory with the target.
  bool is_aliased_ = false;
};

}  // namespace tsgame
