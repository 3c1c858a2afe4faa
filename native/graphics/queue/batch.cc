#include "graphics/queue/batch.h"

#include <stdexcept>
#include <vector>

#include "graphics/queue/bands.h"
#include "graphics/queue/whole_recipes.h"

#include "graphics/surface/pixels/pool.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame {
namespace {

// What a command, and each run of a shape, costs besides its pixels, in pixels.
constexpr int COMMAND_COST = 128, RUN_COST = 16;
// What it costs to pass a step, and a recipe, to another core's cache. Less work than that is painted sooner here.
constexpr int STEP_HANDOVER = 300, RECIPE_HANDOVER = 1200;

void expect_record(bool ok) {
  if (!ok) throw std::logic_error{"the command list holds a broken record"};
}

bool share_memory(const PixelView& a, const PixelView& b) {
  const auto starts_before_end = [](const PixelView& one, const PixelView& other) {
    return std::less{}(one.data, other.at(other.width, other.height - 1));
  };
  return !a.empty() && !b.empty() && starts_before_end(a, b) && starts_before_end(b, a);
}

class Reader {
 public:
  explicit Reader(std::span<const int32_t> words) : words_{words} {}

  bool is_done() const { return words_.empty(); }
  Kind next_kind() const { return Kind(words_.front()); }

  std::span<const int32_t> take_words(size_t count) {
    expect_record(count <= words_.size());
    const auto taken = words_.first(count);
    words_ = words_.subspan(count);
    return taken;
  }

  template <class Record>
  const Record& take() {
    return *reinterpret_cast<const Record*>(take_words(sizeof(Record) / 4).data());
  }

 private:
  std::span<const int32_t> words_;
};

struct Source {
  const SourceRecord* record;
  const Picture* picture;
  Palette palette;
  // Null if a transform reads it.
  const Blend* blend;

  // A recipe's has no data.
  PixelView view() const {
    const Box box = record->place.box();
    PixelView own = picture->is_recipe ? PixelView{nullptr, box.width, box.height, 0, picture->view.format, {}}
                                       : picture->view.crop(box);
    own.palette = palette;
    return own;
  }
  std::optional<uint32_t> key() const { return record->has_key ? std::optional{record->key} : std::nullopt; }
};

// Most sources of a batch blend in one of a few ways, and choosing a way takes longer than a small blit.
class Blends {
 public:
  explicit Blends(size_t most) { made_.reserve(most); }

  const Blend* between(const PixelView& target, const Source& source) {
    const SourceRecord& record = *source.record;
    const Way way{target.format,         source.picture->view.format,
                  target.palette.data(), source.palette.data(),
                  target.palette.size(), source.palette.size(),
                  source.key(),          record.alpha,
                  record.blends,         record.flag};
    for (const auto& [known, blend] : recent_) {
      if (known == way) return blend;
    }
    made_.emplace_back(target, source.view(), SourceState{record.blends != 0, record.alpha, way.key},
                       BlendFlag(record.flag));
    recent_[made_.size() % recent_.size()] = {way, &made_.back()};
    return &made_.back();
  }

 private:
  struct Way {
    const PixelFormat *to, *from;
    const Rgba *to_palette, *from_palette;
    size_t to_colors, from_colors;
    std::optional<uint32_t> key;
    uint8_t alpha, blends, flag;

    bool operator==(const Way&) const = default;
  };

  std::vector<Blend> made_;
  std::array<std::pair<Way, const Blend*>, 4> recent_{};
};

// A pass or a recipe, as far as it has been read.
struct Drawing {
  void start(const PixelView& view) {
    target = view;
    sources.clear();
    first_step = steps.size();
    is_covered = is_aliased = false;
    cost = runs = depth = 0;
  }
  std::span<const Step> own_steps() const { return std::span{steps}.subspan(first_step); }

  PixelView target{};
  std::vector<Source> sources;
  std::vector<Step> steps;
  size_t first_step = 0;
  // Whether a step replaces all of the target, and whether a source shares its memory.
  bool is_covered = false, is_aliased = false;
  int64_t cost = 0, runs = 0;
  int depth = 0;
};

class Batch {
 public:
  // Steps point to one another and into these lists, so each has room for all that the records could put in it.
  Batch(size_t bytes, std::span<const std::span<uint8_t>> buffers)
      : buffers_{buffers}, blends_{bytes / sizeof(SourceRecord)} {
    pictures_.reserve(bytes / sizeof(RecipeRecord));
    transforms_.reserve(bytes / (sizeof(Command) + sizeof(TransformNumbers)));
    for (Drawing* drawing : {&pass_, &recipe_}) drawing->steps.reserve(bytes / sizeof(Command));
  }

  void run(Reader in) {
    while (!in.is_done()) {
      const Kind kind = in.next_kind();
      if (kind == Kind::memory) {
        add_memory(in.take<MemoryRecord>());
      } else if (kind == Kind::recipe) {
        add_recipe(in);
      } else if (kind == Kind::pass) {
        paint_pass();
        start_pass(in.take<PassRecord>());
      } else {
        expect_record(pass_.target.format);
        read_drawing(in, pass_, [](int32_t id) { return id; });
      }
    }
    paint_pass();
  }

 private:
  Picture& picture(int32_t id) {
    expect_record(size_t(id) < pictures_.size());
    return pictures_[id];
  }

  Palette palette(int32_t id) {
    if (id == NO_PICTURE) return {};
    const Picture& bytes = picture(id);
    expect_record(!bytes.is_recipe && bytes.view.height == 1);
    return {reinterpret_cast<const Rgba*>(bytes.view.data), std::min<size_t>(bytes.view.width / sizeof(Rgba), 256)};
  }

  void add_memory(const MemoryRecord& record) {
    expect_record(size_t(record.buffer) < buffers_.size());
    pictures_.push_back({checked_view(buffers_[record.buffer], record.offset, record.width, record.height, record.pitch,
                                      record.format)});
  }

  void add_recipe(Reader& in) {
    const auto& record = in.take<RecipeRecord>();
    const std::span<const int32_t> inputs = in.take_words(record.input_count);
    const PixelFormat* format = find_format(record.format);
    const Box size{0, 0, record.width, record.height};
    expect_record(format && !size.empty() && size.width <= MAX_SIDE && size.height <= MAX_SIDE);
    const int pitch = (size.width * format->bytes + 3) & ~3;
    expect_record(int64_t{pitch} * size.height <= MAX_BYTES);

    handover_ += RECIPE_HANDOVER;
    recipe_.start({nullptr, size.width, size.height, pitch, format, {}});
    const auto input = [inputs](int32_t place) {
      expect_record(place == NO_PICTURE || size_t(place) < inputs.size());
      return place == NO_PICTURE ? place : inputs[place];
    };
    for (Reader own{in.take_words(record.words)}; !own.is_done();) read_drawing(own, recipe_, input);
    expect_record(recipe_.depth < MOST_RECIPE_DEPTH);
    const int64_t cost = recipe_.cost + (recipe_.is_covered ? 0 : size.area());
    pictures_.push_back({recipe_.target, true, recipe_.own_steps(), !recipe_.is_covered, recipe_.depth, cost});
    // Each band that needs some of its rows would look through all of its runs.
    if (recipe_.runs * size.height > 4 * int64_t{size.area()} && size.height > 64) wholes_.add(pictures_.back());
  }

  void start_pass(const PassRecord& record) {
    const Picture& target = picture(record.picture);
    expect_record(!target.is_recipe);
    pass_.steps.clear();
    handover_ = 0;
    pass_.start(target.view);
    pass_.target.palette = palette(record.palette);
  }

  // Reads one source or command. `id_of` turns the number by which it names a picture into the batch's.
  template <class IdOf>
  void read_drawing(Reader& in, Drawing& drawing, const IdOf& id_of) {
    if (in.next_kind() == Kind::source) {
      const auto& record = in.take<SourceRecord>();
      return add_source(drawing, record, picture(id_of(record.picture)), palette(id_of(record.palette)));
    }
    const auto& command = in.take<Command>();
    expect_record(drawing.target.contains(command.box) && !command.box.empty());
    const auto [step, cost] = read_step(in, drawing, command);
    if (command.box.area() == drawing.target.box().area() && step.is_opaque()) {
      drawing.steps.resize(drawing.first_step);
      drawing.is_covered = true;
      drawing.cost = drawing.runs = 0;
    }
    drawing.steps.push_back(step);
    handover_ += STEP_HANDOVER;
    drawing.cost += COMMAND_COST + cost;
    drawing.runs += command.run_count();
  }

  void add_source(Drawing& drawing, const SourceRecord& record, Picture& picture, Palette colors) {
    const Box box = record.place.box();
    expect_record(picture.view.contains(box) && !box.empty());
    const bool is_transformed = record.flag == SourceRecord::TRANSFORMED;
    // A transform reads its source in any order.
    if (is_transformed && picture.is_recipe) wholes_.add(picture);
    if (picture.cost > 0) drawing.depth = std::max(drawing.depth, picture.depth + 1);

    Source& source = drawing.sources.emplace_back(Source{&record, &picture, colors, nullptr});
    if (!is_transformed) source.blend = blends_.between(drawing.target, source);
    if (drawing.target.data && !picture.is_recipe) drawing.is_aliased |= share_memory(source.view(), drawing.target);
  }

  // With its cost in pixels.
  std::pair<Step, int64_t> read_step(Reader& in, const Drawing& drawing, const Command& command) {
    const Box box = command.box;
    if (command.is_shape()) {
      expect_record(command.kind <= Kind::washes);
      in.take_words(size_t{2} * command.detail);
      return {{&command}, int64_t{RUN_COST} * command.detail + box.area() / 4};
    }
    if (command.is_figure()) return {{&command}, 2 * RUN_COST * box.height + box.area() / 4};
    if (command.kind == Kind::fill) {
      expect_record(BlendFlag(command.detail) == BlendFlag::rgba_max ||
                    command.detail <= uint32_t(BlendFlag::rgba_min));
      return {{&command}, box.area()};
    }
    expect_record(command.paint < drawing.sources.size());
    const Source& source = drawing.sources[command.paint];
    if (command.kind == Kind::blit) {
      const Patch place = source.record->place;
      const int x = command.source_x(), y = command.source_y();
      expect_record(source.blend && x + box.width <= place.width && y + box.height <= place.height);
      const Picture& from = *source.picture;
      const int64_t making = from.is_recipe ? from.cost * box.height / from.view.height : 0;
      return {{&command, source.blend, &from, place.x + x, place.y + y}, box.area() + making};
    }
    expect_record(command.kind == Kind::transform && !source.blend);
    const auto& [a_low, a_high, b_low, b_high, c, d] = in.take<TransformNumbers>();
    const std::array<int64_t, 4> numbers{int64_t{a_high} << 32 | a_low, int64_t{b_high} << 32 | b_low, c, d};
    transforms_.push_back({Transform(command.detail), box.width, box.height, source.view(), source.key(), numbers, {}});
    prepare_transform(transforms_.back(), *drawing.target.format);
    return {{.command = &command, .transform = &transforms_.back()}, cost_of(transforms_.back())};
  }

  // For a blit whose source and target may overlap.
  void blit_from_copy(const Step& step) const {
    const PixelView target = pass_.target.crop(step.command->box);
    const PixelView area = step.source->view.crop({step.x, step.y, target.width, target.height});
    std::vector<uint8_t> copy;
    copy.reserve(area.row_bytes() * area.height);
    for (int y = 0; y < area.height; ++y) copy.insert(copy.end(), area.row(y), area.row(y) + area.row_bytes());
    step.blend->kernel(*step.blend,
                       {target.data, copy.data(), target.pitch, int(area.row_bytes()), area.width, area.height});
  }

  void paint_pass() {
    wholes_.paint();
    if (pass_.cost > SMALL_JOB_PIXELS && !pass_.is_aliased) {
      return paint_in_bands(pass_.target, pass_.steps, pass_.cost > handover_);
    }
    for (const Step& step : pass_.steps) {
      const bool may_overlap = pass_.is_aliased && step.source && !step.source->is_recipe;
      may_overlap ? blit_from_copy(step) : step.paint({pass_.target, 0});
    }
  }

  std::span<const std::span<uint8_t>> buffers_;
  std::vector<Picture> pictures_;
  std::vector<TransformCall> transforms_;
  Blends blends_;
  Drawing pass_, recipe_;
  // For the steps and recipes read since the pass began.
  int64_t handover_ = 0;
  WholeRecipes wholes_;
};

}  // namespace

void run_batch(std::span<const int32_t> words, std::span<const std::span<uint8_t>> buffers) {
  Batch{words.size_bytes(), buffers}.run(Reader{words});
}

}  // namespace tsgame
