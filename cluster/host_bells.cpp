#include "cluster/host_bells.hpp"

#include <fcntl.h>
#include <sys/mman.h>

#include <array>
#include <span>

namespace heatfront::cluster {

struct alignas(64) HostBells::Counts {
  std::atomic<std::uint32_t> ranks;
  std::atomic<std::uint64_t> arrivals;
};

struct HostBells::Place {
  sync::Doorbell bell;
  int rank;
};

namespace {

/// Zeros, if it is new. Null if it cannot be had.
void* map_shared(const std::string& name, std::size_t bytes) {
  const int file = shm_open(name.c_str(), O_CREAT | O_RDWR, S_IRUSR | S_IWUSR);
  if (file < 0) return nullptr;
  // Unlike a mere change of size, this fails here if there is no room, and not later with a signal.
  const bool has_room = posix_fallocate(file, 0, static_cast<off_t>(bytes)) == 0;
  void* memory = has_room ? mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : MAP_FAILED;
  close(file);
  return memory == MAP_FAILED ? nullptr : memory;
}

std::string host_name() {
  std::array<char, HOST_NAME_MAX + 1> name{};
  gethostname(name.data(), HOST_NAME_MAX);
  return name.data();
}

}  // namespace

HostBells::~HostBells() {
  if (counts_ != nullptr) munmap(counts_, bytes_);
}

void HostBells::join(const std::string& job, int rank, int ranks, const std::function<void()>& barrier) {
  const std::string name = "/heatfront-" + job + '-' + host_name();
  bytes_ = sizeof(Counts) + ranks * sizeof(Place);
  auto* counts = static_cast<Counts*>(map_shared(name, bytes_));
  Place* places = counts != nullptr ? reinterpret_cast<Place*>(counts + 1) : nullptr;
  if (counts != nullptr) places[counts->ranks++].rank = rank;
  barrier();
  shm_unlink(name.c_str());
  if (counts == nullptr) return;
  counts_ = counts;
  rank_ = rank;
  for (Place& place : std::span(places, counts->ranks))
    (place.rank == rank ? own_ : others_[place.rank]) = &place.bell;
  has_all_ranks_ = std::ssize(others_) + 1 == ranks;
}

void HostBells::ring(int rank) {
  if (const auto found = others_.find(rank); found != others_.end()) found->second->ring();
}

void HostBells::ring_if_awaited(int rank) {
  if (const auto found = others_.find(rank); found != others_.end()) found->second->ring_as(rank_);
}

void HostBells::ring_all() {
  for (const auto& other : others_) other.second->ring();
}

bool HostBells::arrive() {
  if (counts_ == nullptr) return false;
  arrivals_due_ += others_.size() + 1;
  return ++counts_->arrivals == arrivals_due_;
}

bool HostBells::awaits_arrivals() const { return counts_ != nullptr && counts_->arrivals < arrivals_due_; }

}  // namespace heatfront::cluster
