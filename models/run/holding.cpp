#include "models/run/holding.hpp"

#include "cluster/agreement.hpp"
#include "kernel/sync/packing.hpp"
#include "models/building/building_model.hpp"
#include "models/building/solar/whole_solar.hpp"
#include "models/input/parts/model_in_parts.hpp"
#include "partitioner/partition.hpp"
#include "runtime/free_memory.hpp"

namespace heatfront::driver {
namespace {

building::UnlikeWalls unlike_walls_of_whole(const input::Building& part, sync::Transport& transport) {
  const building::UnlikeWalls own = building::unlike_walls(part);
  building::UnlikeWalls all;
  for (const std::string& bytes :
       transport.gather(sync::Packer().put(own.count).put(own.first_zone).put_text(own.example).bytes())) {
    sync::Unpacker rest(bytes);
    const auto count = rest.take<std::size_t>();
    const auto first_zone = rest.take<input::Index>();
    if (count > 0 && (all.count == 0 || first_zone < all.first_zone)) {
      all.first_zone = first_zone;
      all.example = rest.take_text();
    }
    all.count += count;
  }
  return all;
}

GroupGraph estimated_graph(const input::Building& part, const building::RunOptions& options) {
  building::WallLibrary walls(building::Tolerances(options.quantum_k).wall, building::face_kernel(""));
  const building::Topology topology(part, walls);
  std::vector<double> work;
  work.reserve(part.part->own_zones.size());
  for (const input::Index zone : part.part->own_zones)
    work.push_back(building::seconds_per_step(part, topology, zone));
  return gather_graph(part, topology, work, *options.transport);
}

}  // namespace

Holding::Holding(const input::Building* whole) : given_(whole) {}

Holding::~Holding() = default;

void Holding::read_whole(const std::filesystem::path& model, input::Quirks quirks,
                         sync::Transport& transport) {
  cluster::on_every_rank(transport, [&] { read_ = input::read_building(model, quirks); });
}

bool Holding::read_in_parts(const std::filesystem::path& model, input::Quirks quirks,
                            sync::Transport& transport) {
  parts_ = input::ModelInParts::open(model, quirks, transport);
  if (parts_) read_ = parts_->read(parts_->first_share());
  is_in_parts_ = parts_ != nullptr;
  return is_in_parts_;
}

void Holding::divide(const building::RunOptions& options) {
  sync::Transport& transport = *options.transport;
  Division division;
  {
    const GroupGraph whole = estimated_graph(read_, options);
    read_ = {};
    partitioner::Parts ranks;
    if (transport.rank() == 0) ranks = partitioner::partition(whole.graph, transport.size(), 1);
    division = deal(whole, ranks, transport);
  }
  take(std::move(division), transport);
}

void Holding::take(Division division, sync::Transport& transport) {
  division_ = std::move(division);
  read_ = {};
  runtime::return_free_memory();
  read_ = parts_->read(division_.zones);
  building::agree_on_solar(read_, transport);
}

void Holding::settle() { parts_.reset(); }

std::vector<std::string> Holding::warnings(sync::Transport& transport) const {
  if (!is_in_parts_) return building::model_warnings(building());
  std::vector<std::string> all = read_.warnings;
  for (const std::vector<std::string>& more : {building::whole_solar_warnings(read_, transport),
                                               unlike_walls_of_whole(read_, transport).warnings()}) {
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
}

}  // namespace heatfront::driver
