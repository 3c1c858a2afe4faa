#include "graphics/draw/request.h"

namespace tsgame {
namespace {

constexpr size_t REQUEST_NUMBERS = 8192, COMMAND_WORDS = sizeof(Command) / 4;

struct Header {
  explicit Header(Request& in)
      : at(in.count()),
        end(in.count()),
        origin{in.count(MAX_SIDE), in.count(MAX_SIDE)},
        clip{int(in.count(MAX_SIDE)), int(in.count(MAX_SIDE)), int(in.count(MAX_SIDE)), int(in.count(MAX_SIDE))},
        paint(in.coord()) {}

  size_t at, end;
  Point origin;
  Box clip;
  uint32_t paint;
};

// The command is the first of the words.
const Command& trace(Tracer tracer, Request& in, const Header& header, std::span<int32_t> words, const Strip* target) {
  auto& command = *reinterpret_cast<Command*>(words.data());
  command.paint = header.paint;
  const Box clip = header.clip & (target ? target->box() : Box{0, 0, MAX_SIDE, MAX_SIDE});
  Canvas canvas{command, (words.size() - COMMAND_WORDS) / 2, clip, target ? Point{} : header.origin, target};
  if (!clip.empty()) tracer(in, canvas);
  canvas.finish();
  return command;
}

}  // namespace

int trace_request(Tracer tracer, std::span<int32_t> words) {
  const size_t list_words = words.size() - 2 * REQUEST_NUMBERS;
  if (list_words > words.size() || reinterpret_cast<uintptr_t>(&words[list_words]) % alignof(double) != 0)
    throw std::logic_error{"draw: the command list has no request"};
  Request in{{reinterpret_cast<const double*>(&words[list_words]), REQUEST_NUMBERS}};
  const Header header{in};
  if (header.at + COMMAND_WORDS > header.end || header.end > list_words) return -1;
  try {
    const Command& command = trace(tracer, in, header, words.subspan(header.at, header.end - header.at), nullptr);
    return header.at + COMMAND_WORDS + size_t{2} * command.detail;
  } catch (const OutOfRoom&) {
    return -1;
  }
}

Box paint_request(Tracer tracer, std::span<const double> numbers, const PixelView& target) {
  Request in{numbers};
  const Header header{in};
  std::vector<int32_t> words(4096);
  const Strip whole{target, 0};
  return trace(tracer, in, header, words, &whole).box;
}

}  // namespace tsgame
