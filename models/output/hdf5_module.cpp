// Writes tables through the HDF5 library.
#include <hdf5.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <deque>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "models/output/hdf5_file.hpp"

namespace heatfront::output {
namespace {

constexpr hsize_t kUsualChunkColumns = 64;
/// The time to find all chunks grows with the square of their number.
constexpr hsize_t kMostChunksAcross = 32;

/// The innermost error, or the system's cause if it names one.
[[noreturn]] void throw_last_error() {
  std::string text = "the HDF5 library failed";
  const auto take_first = [](unsigned depth, const H5E_error2_t* error, void* out) -> herr_t {
    if (depth == 0 && error->desc != nullptr) *static_cast<std::string*>(out) = error->desc;
    return 0;
  };
  H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, take_first, &text);
  constexpr std::string_view kMark = "errno = ";
  if (const std::size_t at = text.rfind(kMark); at != std::string::npos)
    text =
        std::generic_category().message(static_cast<int>(std::strtol(&text[at + kMark.size()], nullptr, 10)));
  throw std::runtime_error(text);
}

template <class Status>
Status checked(Status status) {
  if (status < 0) throw_last_error();
  return status;
}

class Handle {
 public:
  Handle(hid_t id, herr_t (*release)(hid_t)) : id_(checked(id)), release_(release) {}
  ~Handle() {
    if (id_ >= 0) release_(id_);
  }
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;

  operator hid_t() const { return id_; }
  void close() { checked(release_(std::exchange(id_, -1))); }

 private:
  hid_t id_;
  herr_t (*release_)(hid_t);
};

void add_texts(hid_t owner, const std::string& name, std::span<const std::string> texts, bool is_list) {
  const Handle type(H5Tcopy(H5T_C_S1), H5Tclose);
  checked(H5Tset_size(type, H5T_VARIABLE));
  checked(H5Tset_cset(type, H5T_CSET_UTF8));
  const hsize_t count = texts.size();
  const Handle space(is_list ? H5Screate_simple(1, &count, nullptr) : H5Screate(H5S_SCALAR), H5Sclose);
  const Handle attribute(H5Acreate2(owner, name.c_str(), type, space, H5P_DEFAULT, H5P_DEFAULT), H5Aclose);
  std::vector<const char*> pointers;
  pointers.reserve(texts.size());
  for (const std::string& text : texts) pointers.push_back(text.c_str());
  checked(H5Awrite(attribute, type, static_cast<const void*>(pointers.data())));
}

hid_t create_file(const char* path) {
  // Closing at exit what could not be written crashes the library.
  H5dont_atexit();
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  const Handle access(H5Pcreate(H5P_FILE_ACCESS), H5Pclose);
  // Version 1.8 has attributes of any size; the file systems of clusters often lack locks.
  checked(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_V18));
  checked(H5Pset_file_locking(access, false, true));
  const Handle creation(H5Pcreate(H5P_FILE_CREATE), H5Pclose);
  checked(H5Pset_obj_track_times(creation, false));
  return checked(H5Fcreate(path, H5F_ACC_TRUNC, creation, access));
}

class LibraryFile : public Hdf5File {
 public:
  explicit LibraryFile(const char* path) : file_(create_file(path), H5Fclose) {}

  void describe(const std::string& attribute, const std::string& text) override {
    add_texts(file_, attribute, {&text, 1}, false);
  }

  std::size_t add(const Table& table) override {
    const std::array<hsize_t, 2> size{table.rows, table.keys.size()};
    const hsize_t chunks_across =
        std::min((size[1] + kUsualChunkColumns - 1) / kUsualChunkColumns, kMostChunksAcross);
    const std::array<hsize_t, 2> chunk{table.chunk_rows, (size[1] + chunks_across - 1) / chunks_across};
    const Handle space(H5Screate_simple(2, size.data(), nullptr), H5Sclose);
    add_groups_of(table.path);
    const Handle layout(H5Pcreate(H5P_DATASET_CREATE), H5Pclose);
    checked(H5Pset_chunk(layout, 2, chunk.data()));
    checked(H5Pset_fill_time(layout, H5D_FILL_TIME_NEVER));
    checked(H5Pset_alloc_time(layout, H5D_ALLOC_TIME_EARLY));
    checked(H5Pset_obj_track_times(layout, false));
    const Handle& set = sets_.emplace_back(
        H5Dcreate2(file_, table.path.c_str(), table.holds_integers ? H5T_STD_I32LE : H5T_IEEE_F32LE, space,
                   H5P_DEFAULT, layout, H5P_DEFAULT),
        H5Dclose);
    shapes_.push_back({size, chunk});
    add_texts(set, "keys", table.keys, true);
    for (const auto& [name, text] : table.attributes) add_texts(set, name, {&text, 1}, false);
    return sets_.size() - 1;
  }

  void write(std::size_t table, std::size_t first_row, std::span<const float> whole_rows) override {
    const hsize_t width = shapes_[table].size[1];
    const std::array<hsize_t, 2> start{first_row, 0};
    const std::array<hsize_t, 2> size{whole_rows.size() / width, width};
    const Handle source(H5Screate_simple(2, size.data(), nullptr), H5Sclose);
    const Handle target(H5Dget_space(sets_[table]), H5Sclose);
    checked(H5Sselect_hyperslab(target, H5S_SELECT_SET, start.data(), nullptr, size.data(), nullptr));
    checked(H5Dwrite(sets_[table], H5T_NATIVE_FLOAT, source, target, H5P_DEFAULT, whole_rows.data()));
  }

  Chunks chunks_of(std::size_t table) override {
    const auto& [size, chunk] = shapes_[table];
    Chunks chunks{chunk[1]};
    for (std::array<hsize_t, 2> corner{}; corner[0] < size[0]; corner[0] += chunk[0]) {
      for (corner[1] = 0; corner[1] < size[1]; corner[1] += chunk[1]) {
        unsigned filters = 0;
        haddr_t address = HADDR_UNDEF;
        hsize_t bytes = 0;
        checked(H5Dget_chunk_info_by_coord(sets_[table], corner.data(), &filters, &address, &bytes));
        if (address == HADDR_UNDEF) throw std::runtime_error("the HDF5 library gave a chunk no place");
        chunks.offsets.push_back(address);
      }
    }
    return chunks;
  }

  void close() override {
    for (Handle& set : sets_) set.close();
    file_.close();
  }

 private:
  /// Groups that the library makes by itself hold the time of day.
  void add_groups_of(const std::string& path) {
    const Handle creation(H5Pcreate(H5P_GROUP_CREATE), H5Pclose);
    checked(H5Pset_obj_track_times(creation, false));
    for (std::size_t end = path.find('/', 1); end != std::string::npos; end = path.find('/', end + 1)) {
      const std::string group = path.substr(0, end);
      if (checked(H5Lexists(file_, group.c_str(), H5P_DEFAULT)) > 0) continue;
      Handle(H5Gcreate2(file_, group.c_str(), H5P_DEFAULT, creation, H5P_DEFAULT), H5Gclose).close();
    }
  }

  struct Shape {
    std::array<hsize_t, 2> size;
    std::array<hsize_t, 2> chunk;
  };

  Handle file_;
  std::deque<Handle> sets_;
  std::vector<Shape> shapes_;
};

}  // namespace
}  // namespace heatfront::output

heatfront::output::Hdf5File* heatfront_create_hdf5(const char* path) {
  return new heatfront::output::LibraryFile(path);
}
