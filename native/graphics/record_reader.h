// Reads the records that records.h describes.
#pragma once

#include <stdexcept>

#include "graphics/records.h"
#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Only a fault in tsgame itself can break a record.
inline void expect_record(bool ok) {
  if (!ok) throw std::logic_error{"the draw queue holds a broken record"};
}

struct Record {
  int32_t* words;

  template <class Word>
  int32_t& operator[](Word word) const {
    return words[int(word)];
  }

  // The two 16-bit halves of a word.
  template <class Word>
  int low(Word word) const {
    return (*this)[word] & 0xFFFF;
  }
  template <class Word>
  int high(Word word) const {
    return int(uint32_t((*this)[word]) >> 16);
  }

  template <class Word>
  Box box(Word corner, Word size) const {
    return {low(corner), high(corner), low(size), high(size)};
  }

  template <class Word>
  int64_t wide(Word low_word, Word high_word) const {
    return int64_t{(*this)[high_word]} << 32 | uint32_t((*this)[low_word]);
  }

  // These are for a command.
  Op op() const { return Op(words[0] & 255); }
  int length() const { return int(uint32_t(words[0]) >> 8); }
  Box box() const { return box(CommandWord::corner, CommandWord::size); }
};

}  // namespace tsgame
