// Reads the names, styles and character coverage of installed fonts. A system has hundreds of them, some of 20 MB, so
// HarfBuzz maps each file into memory and only a few small tables are touched.
#pragma once

#include <hb.h>

#include <string>
#include <tuple>
#include <vector>

namespace tsgame::text {

struct FaceStyle {
  bool is_bold, is_italic;
  // 400 is regular and 700 is bold.
  float weight;
  // In percent of the normal width.
  float width;
};

// The style of a face, or with an `instance` above 0, of that named instance of a variable font.
FaceStyle style_of(hb_face_t* face, unsigned instance);

// The `FaceRecord` of lib/text/native.ts.
using FaceRecord = std::tuple<int, std::vector<std::string>, bool, bool, float, float, bool, bool>;

// Every face and named instance of a file. There are none if it is unreadable, or is not TrueType or OpenType.
std::vector<FaceRecord> read_face_records(const std::string& path);

// The first and last code point of each range of characters that a face has, in order.
std::vector<uint32_t> read_character_ranges(const std::string& path, int index);

}  // namespace tsgame::text
