// Makes the texels of an image that cannot be sampled in place: one in another format, or a mipmap.
#include <list>
#include <map>
#include <mutex>

#include "graphics/paint/image.h"
#include "graphics/surface/pixels/blocks.h"

namespace tsgame::painting {
namespace {

// NOLINTBEGIN(modernize-use-using): GCC ignores the attribute on an alias.
typedef float FloatChannels __attribute__((vector_size(16)));
typedef int32_t IntChannels __attribute__((vector_size(16)));
// NOLINTEND(modernize-use-using)

// Reads a rectangle of the source, row after row. Pixels that match the colorkey become transparent.
void read_source(const Image& image, const Source& source, Box rect, uint32_t* out) {
  const PixelView view = source.view.crop(rect);
  const uint32_t opaque = image.uses_alpha ? 0 : 0xFF000000, key_mask = view.format->key_mask();
  Block colors, pixels;
  for_each_block(view.box(), [&](Box box) {
    // A block is either whole rows or a part of one row, so it is contiguous in the output.
    uint32_t* texels = out + ptrdiff_t{box.y} * rect.width + box.x;
    read_colors(view.crop(box), colors);
    for (int i = 0, count = box.area(); i < count; ++i) texels[i] = colors[i] | opaque;
    if (!image.colorkey) return;
    read_pixels(view.crop(box), pixels);
    const uint32_t key = *image.colorkey & key_mask;
    for (int i = 0, count = box.area(); i < count; ++i) texels[i] = (pixels[i] & key_mask) == key ? 0 : texels[i];
  });
}

// Calls `visit(pixel, weight)` for each pixel under one texel, along one side. The weights add up to `pixels`.
template <class Visit>
void for_each_overlap(int texel, int texels, int pixels, const Visit& visit) {
  const int start = texel * pixels, end = start + pixels;
  for (int pixel = start / texels; pixel * texels < end; ++pixel) {
    visit(pixel, float(std::min((pixel + 1) * texels, end) - std::max(pixel * texels, start)));
  }
}

// Each texel is the mean of the pixels under it. Colours are weighted by alpha, so transparent pixels leave no fringe.
void average(const Image& image, const Source& source, Box texels, uint32_t* out) {
  const Box area = image.area, rect = image.source_rect_of(texels);
  std::vector<uint32_t> row(rect.width);
  std::vector<FloatChannels> columns(rect.width);
  const float total_weight = float(area.width) * float(area.height);
  for (int y = texels.y; y < texels.bottom(); ++y) {
    std::fill(columns.begin(), columns.end(), FloatChannels{});
    for_each_overlap(y, image.height, area.height, [&](int source_y, float weight) {
      read_source(image, source, {rect.x, source_y, rect.width, 1}, row.data());
      for (int x = 0; x < rect.width; ++x) {
        // The channels are masked where they stand, and scaled down once for each texel.
        const auto color = int32_t(row[x]);
        const IntChannels channels =
            (IntChannels{color, color, color, color} & IntChannels{0xFF, 0xFF00, 0xFF0000, 0}) |
            IntChannels{0, 0, 0, 1};
        columns[x] += __builtin_convertvector(channels, FloatChannels) * (float(row[x] >> 24) * weight);
      }
    });
    for (int x = texels.x; x < texels.right(); ++x) {
      FloatChannels sum{};
      for_each_overlap(x, image.width, area.width,
                       [&](int source_x, float weight) { sum += columns[source_x - rect.x] * weight; });
      const float alpha = std::max(sum[3], 1.F);
      const FloatChannels divisors{alpha, alpha * 0x100, alpha * 0x10000, total_weight};
      const IntChannels mean = __builtin_convertvector(sum / divisors + 0.5F, IntChannels);
      const auto byte = [&](int i) { return uint32_t(std::min(mean[i], 255)) << 8 * i; };
      *out++ = byte(0) | byte(1) | byte(2) | byte(3);
    }
  }
}

// Keeps the mipmaps that were used most recently.
class MipmapCache {
 public:
  using Key = std::array<uint64_t, 3>;
  struct Mipmap {
    std::once_flag is_made;
    std::vector<uint32_t> texels;
  };

  // A new mipmap is empty. It is made outside the lock, so that other images need not wait for it.
  std::shared_ptr<Mipmap> find_or_add(const Key& key, size_t texel_count) {
    const std::lock_guard lock{mutex_};
    if (const auto found = index_.find(key); found != index_.end()) {
      entries_.splice(entries_.begin(), entries_, found->second);
      return found->second->mipmap;
    }
    entries_.push_front({key, 4 * texel_count + BYTES_PER_ENTRY, std::make_shared<Mipmap>()});
    bytes_ += entries_.front().bytes;
    index_.emplace(key, entries_.begin());
    for (; bytes_ > MAX_CACHED_BYTES; entries_.pop_back()) {
      bytes_ -= entries_.back().bytes;
      index_.erase(entries_.back().key);
    }
    return entries_.front().mipmap;
  }

 private:
  static constexpr size_t MAX_CACHED_BYTES = size_t{32} << 20, BYTES_PER_ENTRY = 512;
  static_assert(size_t{4} * MAX_CACHED_TEXELS + BYTES_PER_ENTRY <= MAX_CACHED_BYTES);
  struct Entry {
    Key key;
    size_t bytes;
    std::shared_ptr<Mipmap> mipmap;
  };

  std::mutex mutex_;
  std::list<Entry> entries_;
  std::map<Key, std::list<Entry>::iterator> index_;
  size_t bytes_ = 0;
};

MipmapCache::Key key_of(const Image& image, const Source& source) {
  const auto pair = [](uint64_t high, uint32_t low) { return high << 32 | low; };
  return {source.version, pair(image.width, image.height),
          pair(image.uses_alpha << 1 | image.colorkey.has_value(), image.colorkey.value_or(0))};
}

}  // namespace

void make_texels(const Image& image, const Source& source, Box texels, uint32_t* out) {
  if (image.needs_mipmap()) return average(image, source, texels, out);
  read_source(image, source, image.source_rect_of(texels), out);
}

std::shared_ptr<const std::vector<uint32_t>> cached_mipmap(const Image& image, const Source& source) {
  // It is never destroyed, because a worker may still be painting when the process exits.
  static MipmapCache& cache = *new MipmapCache;
  const Box all{0, 0, image.width, image.height};
  auto mipmap = cache.find_or_add(key_of(image, source), all.area());
  std::call_once(mipmap->is_made, [&] {
    mipmap->texels.resize(all.area());
    make_texels(image, source, all, mipmap->texels.data());
  });
  return {mipmap, &mipmap->texels};
}

}  // namespace tsgame::painting
