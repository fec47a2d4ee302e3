// Written by record.py. Each header is followed by a use of each of its public names.
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <type_traits>

#include "models/examples/player.hpp"

template <class T>
T&& any() { std::abort(); }
namespace hf = heatfront;

#include "api/heatfront.hpp"
void api_heatfront_hpp() {
  { using hf::Error; }
  { using hf::Field; }
  (void)sizeof(hf::Field::type);
  (void)sizeof(hf::Field::name);
  (void)sizeof(hf::Field::key);
  (void)sizeof(hf::Field::row);
  { using hf::Model; }
  (void)hf::Model::load(any<const std::filesystem::path &>());
  (void)hf::Model::parse(any<std::basic_string<char>>());
  (void)hf::Model::parse(any<std::basic_string<char>>(), any<std::basic_string<char>>());
  (void)any<const hf::Model&>().names(any<std::basic_string_view<char>>());
  (void)any<const hf::Model&>().get(any<const hf::Field &>());
  (void)any<const hf::Model&>().number(any<const hf::Field &>());
  (void)any<hf::Model&>().set(any<const hf::Field &>(), any<std::basic_string_view<char>>());
  (void)any<hf::Model&>().set(any<const hf::Field &>(), any<double>());
  (void)any<hf::Model&>().add(any<std::basic_string_view<char>>());
  (void)any<hf::Model&>().remove(any<std::basic_string_view<char>>(), any<std::basic_string_view<char>>());
  (void)any<const hf::Model&>().check();
  (void)any<const hf::Model&>().text();
  (void)any<const hf::Model&>().file_name();
  { using hf::Options; }
  (void)sizeof(hf::Options::whole_year);
  (void)sizeof(hf::Options::quantum_k);
  (void)sizeof(hf::Options::threads);
  (void)sizeof(hf::Options::hourly);
  { using hf::ZoneResults; }
  (void)sizeof(hf::ZoneResults::name);
  (void)sizeof(hf::ZoneResults::multiplier);
  (void)sizeof(hf::ZoneResults::floor_area_m2);
  (void)sizeof(hf::ZoneResults::heating_kwh);
  (void)sizeof(hf::ZoneResults::cooling_kwh);
  (void)sizeof(hf::ZoneResults::peak_heating_w);
  (void)sizeof(hf::ZoneResults::peak_cooling_w);
  (void)sizeof(hf::ZoneResults::mean_air_c);
  (void)sizeof(hf::ZoneResults::min_air_c);
  (void)sizeof(hf::ZoneResults::max_air_c);
  (void)sizeof(hf::ZoneResults::air_c);
  (void)sizeof(hf::ZoneResults::mean_radiant_c);
  (void)sizeof(hf::ZoneResults::heating_w);
  (void)sizeof(hf::ZoneResults::cooling_w);
  { using hf::Results; }
  (void)std::is_void_v<hf::Results::Date>;
  (void)sizeof(hf::Results::Date::year);
  (void)sizeof(hf::Results::Date::month);
  (void)sizeof(hf::Results::Date::day);
  (void)sizeof(hf::Results::zones);
  (void)sizeof(hf::Results::days);
  (void)sizeof(hf::Results::outdoor_air_c);
  (void)sizeof(hf::Results::heating_kwh);
  (void)sizeof(hf::Results::cooling_kwh);
  (void)sizeof(hf::Results::energy_balance_error);
  (void)sizeof(hf::Results::warnings);
  (void)sizeof(hf::Results::result_hash);
  (void)any<const hf::Results&>().zone(any<std::basic_string_view<char>>());
  { using hf::Weather; }
  (void)hf::Weather::load(any<const std::filesystem::path &>());
  (void)hf::Weather::parse(any<std::basic_string_view<char>>());
  (void)hf::Weather::parse(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>());
  (void)new hf::Weather(any<const hf::Weather &>());
  (void)any<hf::Weather&>().operator=(any<const hf::Weather &>());
  (void)hf::run(any<const hf::Model &>(), any<const hf::Weather &>());
  (void)hf::run(any<const hf::Model &>(), any<const hf::Weather &>(), any<const hf::Options &>());
}

#include "kernel/sync/transport.hpp"
void kernel_sync_transport_hpp() {
  { using hf::sync::Transport; }
  { struct Heir : hf::sync::Transport {
    int rank() const override { std::abort(); }
    int size() const override { std::abort(); }
    std::vector<std::basic_string<char>> gather(std::basic_string_view<char>) override { std::abort(); }
    std::basic_string<char> broadcast(std::basic_string_view<char>) override { std::abort(); }
    std::vector<unsigned long> sum(std::vector<unsigned long>) override { std::abort(); }
    void abort(std::basic_string_view<char>) override { std::abort(); }
    void send(int, std::vector<unsigned long> &) override { std::abort(); }
    bool receive(std::vector<unsigned long> &) override { std::abort(); }
    void start_minima(const std::array<long, 2> &) override { std::abort(); }
    std::optional<std::array<long, 2>> finish_minima() override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)std::is_void_v<hf::sync::Transport::Batch>;
  (void)std::is_void_v<hf::sync::Transport::Minima>;
  (void)any<const hf::sync::Transport&>().rank();
  (void)any<const hf::sync::Transport&>().size();
  (void)any<hf::sync::Transport&>().gather(any<std::basic_string_view<char>>());
  (void)any<hf::sync::Transport&>().broadcast(any<std::basic_string_view<char>>());
  (void)any<hf::sync::Transport&>().sum(any<std::vector<unsigned long>>());
  (void)any<hf::sync::Transport&>().any(any<bool>());
  (void)any<hf::sync::Transport&>().abort(any<std::basic_string_view<char>>());
  (void)any<hf::sync::Transport&>().send(any<int>(), any<std::vector<unsigned long> &>());
  (void)any<hf::sync::Transport&>().receive(any<std::vector<unsigned long> &>());
  (void)any<hf::sync::Transport&>().start_minima(any<const std::array<long, 2> &>());
  (void)any<hf::sync::Transport&>().finish_minima();
  (void)hf::sync::on_first_rank(any<hf::sync::Transport &>(), any<const std::function<void ()> &>());
  (void)hf::sync::single_rank();
}

#include "partitioner/graph.hpp"
void partitioner_graph_hpp() {
  { using hf::partitioner::Edge; }
  (void)sizeof(hf::partitioner::Edge::from);
  (void)sizeof(hf::partitioner::Edge::to);
  (void)sizeof(hf::partitioner::Edge::lookahead_s);
  (void)sizeof(hf::partitioner::Edge::rate_hz);
  { using hf::partitioner::Graph; }
  (void)sizeof(hf::partitioner::Graph::work);
  (void)sizeof(hf::partitioner::Graph::edges);
  { using hf::partitioner::Parts; }
}

#include "cluster/slurm.hpp"
void cluster_slurm_hpp() {
  { using hf::cluster::SlurmOptions; }
  (void)sizeof(hf::cluster::SlurmOptions::nodes);
  (void)sizeof(hf::cluster::SlurmOptions::ranks_per_node);
  (void)sizeof(hf::cluster::SlurmOptions::time);
  (void)sizeof(hf::cluster::SlurmOptions::partition);
  (void)sizeof(hf::cluster::SlurmOptions::account);
  (void)sizeof(hf::cluster::SlurmOptions::more);
  { using hf::cluster::SlurmJob; }
  (void)sizeof(hf::cluster::SlurmJob::options);
  (void)sizeof(hf::cluster::SlurmJob::threads);
  (void)sizeof(hf::cluster::SlurmJob::command);
  (void)sizeof(hf::cluster::SlurmJob::progress_file);
  (void)hf::cluster::slurm_script(any<const hf::cluster::SlurmJob &>());
  (void)hf::cluster::submit(any<const std::filesystem::path &>());
}

#include "kernel/devs/footprint.hpp"
void kernel_devs_footprint_hpp() {
  { using hf::devs::Footprint; }
  { struct Heir : hf::devs::Footprint {
    using hf::devs::Footprint::add_elements;
    };
  }
  (void)sizeof(hf::devs::Footprint::kLineBytes);
  (void)new hf::devs::Footprint(any<std::vector<const void *> &>());
  (void)any<hf::devs::Footprint&>().add_bytes(any<const void *>(), any<unsigned long>());
}

#include "kernel/devs/component.hpp"
void kernel_devs_component_hpp() {
  { using hf::devs::PortKind; }
  (void)hf::devs::PortKind::kInput;
  (void)hf::devs::PortKind::kLazyInput;
  (void)hf::devs::PortKind::kOutput;
  (void)hf::devs::PortKind::kAddressedOutput;
  (void)hf::devs::is_input(any<hf::devs::PortKind>());
  { using hf::devs::PortDeclaration; }
  (void)sizeof(hf::devs::PortDeclaration::name);
  (void)sizeof(hf::devs::PortDeclaration::kind);
  (void)sizeof(hf::devs::PortDeclaration::first);
  (void)sizeof(hf::devs::PortDeclaration::count);
  (void)sizeof(hf::devs::PortDeclaration::payload_bytes);
  { using hf::devs::Component; }
  (void)any<const hf::devs::Component&>().name();
  (void)any<const hf::devs::Component&>().path();
  (void)any<const hf::devs::Component&>().ports();
  (void)any<const hf::devs::Component&>().input_count();
  (void)any<const hf::devs::Component&>().output_count();
  (void)any<const hf::devs::Component&>().port(any<bool>(), any<unsigned int>());
  { using hf::devs::PortId; }
  (void)sizeof(hf::devs::PortId::owner);
  (void)sizeof(hf::devs::PortId::index);
  (void)sizeof(hf::devs::PortId::kind);
  (void)any<const hf::devs::PortId&>().path();
}

#include "kernel/devs/random.hpp"
void kernel_devs_random_hpp() {
  { using hf::devs::Random; }
  { struct Heir : hf::devs::Random {
    using hf::devs::Random::serialize;
    };
  }
  (void)new hf::devs::Random();
  (void)new hf::devs::Random(any<unsigned long>(), any<unsigned long>());
  (void)new hf::devs::Random(any<unsigned long>(), any<std::basic_string_view<char>>());
  (void)any<hf::devs::Random&>().bits();
  (void)any<hf::devs::Random&>().uniform();
  (void)any<hf::devs::Random&>().below(any<unsigned long>());
  (void)any<hf::devs::Random&>().exponential(any<double>());
  (void)any<hf::devs::Random&>().normal(any<double>(), any<double>());
  (void)hf::devs::stable_hash(any<std::basic_string_view<char>>());
}

#include "kernel/devs/time.hpp"
void kernel_devs_time_hpp() {
  { using hf::devs::Time; }
  { using hf::devs::kNever; }
  (void)hf::devs::after(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)hf::devs::to_seconds(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)hf::devs::from_seconds(any<double>());
  (void)hf::devs::to_string(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
}

#include "kernel/qss/taylor.hpp"
void kernel_qss_taylor_hpp() {
  { using hf::qss::Taylor; }
  { struct Heir : hf::qss::Taylor {
    using hf::qss::Taylor::serialize;
    };
  }
  (void)sizeof(hf::qss::Taylor::kTerms);
  (void)new hf::qss::Taylor();
  (void)new hf::qss::Taylor(any<double>());
  (void)new hf::qss::Taylor(any<std::span<const double>>());
  (void)hf::qss::Taylor::line(any<double>(), any<double>());
  (void)any<const hf::qss::Taylor&>().value();
  (void)any<const hf::qss::Taylor&>().at(any<double>());
  (void)any<const hf::qss::Taylor&>().is_truncated();
  (void)any<const hf::qss::Taylor&>().shifted(any<double>());
  (void)any<const hf::qss::Taylor&>().first(any<int>());
  (void)any<hf::qss::Taylor&>().operator+=(any<const hf::qss::Taylor &>());
  (void)any<hf::qss::Taylor&>().operator-=(any<const hf::qss::Taylor &>());
  (void)any<hf::qss::Taylor&>().operator*=(any<const hf::qss::Taylor &>());
  (void)any<hf::qss::Taylor&>().operator/=(any<const hf::qss::Taylor &>());
  (void)sizeof(hf::qss::Taylor::c);
  (void)sizeof(hf::qss::Taylor::degree);
  (void)hf::qss::operator+(any<hf::qss::Taylor>(), any<const hf::qss::Taylor &>());
  (void)hf::qss::operator-(any<hf::qss::Taylor>(), any<const hf::qss::Taylor &>());
  (void)hf::qss::operator*(any<hf::qss::Taylor>(), any<const hf::qss::Taylor &>());
  (void)hf::qss::operator/(any<hf::qss::Taylor>(), any<const hf::qss::Taylor &>());
  (void)hf::qss::operator-(any<const hf::qss::Taylor &>());
  (void)hf::qss::exp(any<const hf::qss::Taylor &>());
  (void)hf::qss::log(any<const hf::qss::Taylor &>());
  (void)hf::qss::pow(any<const hf::qss::Taylor &>(), any<double>());
  (void)hf::qss::sqrt(any<const hf::qss::Taylor &>());
  (void)hf::qss::sin(any<const hf::qss::Taylor &>());
  (void)hf::qss::cos(any<const hf::qss::Taylor &>());
  (void)hf::qss::tan(any<const hf::qss::Taylor &>());
  (void)hf::qss::atan(any<const hf::qss::Taylor &>());
  (void)hf::qss::tanh(any<const hf::qss::Taylor &>());
}

#include "kernel/sync/backoff.hpp"
void kernel_sync_backoff_hpp() {
  { using hf::sync::Backoff; }
  (void)any<hf::sync::Backoff&>().wait();
  (void)any<hf::sync::Backoff&>().reset();
}

#include "kernel/sync/checkpoint_file.hpp"
void kernel_sync_checkpoint_file_hpp() {
  (void)hf::sync::checksum(any<std::basic_string_view<char>>());
  (void)hf::sync::write_checkpoint(any<const std::filesystem::path &>(), any<std::basic_string_view<char>>());
  (void)hf::sync::read_checkpoint(any<const std::filesystem::path &>(), any<std::basic_string<char> &>());
}

#include "kernel/sync/ring.hpp"
void kernel_sync_ring_hpp() {
  { using hf::sync::Ring; }
  { struct Heir : hf::sync::Ring<double> {
    using hf::sync::Ring<double>::head;
    using hf::sync::Ring<double>::tail;
    using hf::sync::Ring<double>::size;
    using hf::sync::Ring<double>::operator[];
    using hf::sync::Ring<double>::push;
    using hf::sync::Ring<double>::pop;
    using hf::sync::Ring<double>::drop_before;
    };
  }
}

#include "kernel/sync/threads.hpp"
void kernel_sync_threads_hpp() {
  (void)hf::sync::available_cores();
  { using hf::sync::Threads; }
  (void)std::is_void_v<hf::sync::Threads::Job>;
  (void)new hf::sync::Threads(any<int>());
  (void)any<hf::sync::Threads&>().run(any<void (*)(void *, int)>(), any<void *>());
}

#include "models/building/faces/lanes.hpp"
void models_building_faces_lanes_hpp() {
  { using hf::building::kLanes; }
  (void)hf::building::blocks_for(any<unsigned long>());
  { using hf::building::Lanes; }
  { struct Heir : hf::building::Lanes {
    using hf::building::Lanes::serialize;
    };
  }
  (void)sizeof(hf::building::Lanes::of_lane);
  (void)any<hf::building::Lanes&>().operator[](any<unsigned long>());
  (void)any<const hf::building::Lanes&>().operator[](any<unsigned long>());
  { using hf::building::OverStep; }
  { struct Heir : hf::building::OverStep<double> {
    using hf::building::OverStep<double>::mean;
    using hf::building::OverStep<double>::end;
    };
  }
  { using hf::building::StepMatrix; }
  { struct Heir : hf::building::StepMatrix<double> {
    using hf::building::StepMatrix<double>::mean_by_mean;
    using hf::building::StepMatrix<double>::mean_by_end;
    using hf::building::StepMatrix<double>::end_by_mean;
    using hf::building::StepMatrix<double>::end_by_end;
    };
  }
}

#include "models/building/fields.hpp"
void models_building_fields_hpp() {
  { using hf::building::serialize_fields; }
}

#include "models/physics/constants.hpp"
void models_physics_constants_hpp() {
  { using hf::physics::kZeroCelsiusK; }
  { using hf::physics::kStefanBoltzmannWM2K4; }
  { using hf::physics::kGravityMS2; }
  (void)hf::physics::black_emission_w_m2(any<double>());
}

#include "models/physics/slab.hpp"
void models_physics_slab_hpp() {
  { using hf::physics::Face; }
  (void)hf::physics::Face::kFar;
  (void)hf::physics::Face::kNear;
  { using hf::physics::FaceMatrix; }
  { using hf::physics::SlabLayer; }
  (void)sizeof(hf::physics::SlabLayer::resistance_m2k_w);
  (void)sizeof(hf::physics::SlabLayer::capacity_j_m2k);
  (void)any<const hf::physics::SlabLayer&>().operator<=>(any<const hf::physics::SlabLayer &>());
  { using hf::physics::Slab; }
  (void)sizeof(hf::physics::Slab::layers);
  (void)sizeof(hf::physics::Slab::film_w_m2k);
  (void)any<const hf::physics::Slab&>().operator<=>(any<const hf::physics::Slab &>());
  { using hf::physics::Mode; }
  (void)sizeof(hf::physics::Mode::rate_per_s);
  (void)sizeof(hf::physics::Mode::drive);
  (void)sizeof(hf::physics::Mode::shape);
  (void)hf::physics::has_mass(any<const hf::physics::Slab &>());
  (void)hf::physics::slab_response(any<const hf::physics::Slab &>(), any<std::complex<double>>());
  (void)hf::physics::slab_moments(any<const hf::physics::Slab &>());
  (void)hf::physics::slab_mode(any<const hf::physics::Slab &>(), any<int>());
}

#include "models/input/common.hpp"
void models_input_common_hpp() {
  { using hf::input::Index; }
  { using hf::input::kNone; }
  { using hf::input::kUnlimited; }
  { using hf::input::Point; }
  { using hf::input::Monthly; }
  { using hf::input::Line; }
  { using hf::input::Location; }
  (void)sizeof(hf::input::Location::latitude_deg);
  (void)sizeof(hf::input::Location::longitude_deg);
  (void)sizeof(hf::input::Location::time_zone_h);
  (void)sizeof(hf::input::Location::elevation_m);
}

#include "models/physics/longwave.hpp"
void models_physics_longwave_hpp() {
  { using hf::physics::EnclosureFace; }
  (void)std::is_void_v<hf::physics::EnclosureFace::Kind>;
  (void)hf::physics::EnclosureFace::Kind::kPlain;
  (void)hf::physics::EnclosureFace::Kind::kFloor;
  (void)hf::physics::EnclosureFace::Kind::kInternalMass;
  (void)sizeof(hf::physics::EnclosureFace::area_m2);
  (void)sizeof(hf::physics::EnclosureFace::emissivity);
  (void)sizeof(hf::physics::EnclosureFace::azimuth_deg);
  (void)sizeof(hf::physics::EnclosureFace::tilt_deg);
  (void)sizeof(hf::physics::EnclosureFace::kind);
  { using hf::physics::PairAreas; }
  (void)sizeof(hf::physics::PairAreas::size);
  (void)sizeof(hf::physics::PairAreas::m2);
  (void)any<const hf::physics::PairAreas&>().operator()(any<unsigned long>(), any<unsigned long>());
  (void)hf::physics::view_areas(any<std::span<const hf::physics::EnclosureFace>>());
  (void)hf::physics::exchange_areas(any<std::span<const hf::physics::EnclosureFace>>(), any<const hf::physics::PairAreas &>());
  (void)hf::physics::radiant_node_areas_m2(any<const hf::physics::PairAreas &>());
  (void)hf::physics::sky_share(any<double>(), any<double>());
}

#include "models/physics/solar/convex.hpp"
void models_physics_solar_convex_hpp() {
  { using hf::physics::PlanePoint; }
  (void)sizeof(hf::physics::PlanePoint::x);
  (void)sizeof(hf::physics::PlanePoint::y);
  { using hf::physics::PlaneBox; }
  (void)sizeof(hf::physics::PlaneBox::left);
  (void)sizeof(hf::physics::PlaneBox::right);
  (void)sizeof(hf::physics::PlaneBox::bottom);
  (void)sizeof(hf::physics::PlaneBox::top);
  (void)any<hf::physics::PlaneBox&>().include(any<const hf::physics::PlanePoint &>());
  (void)any<const hf::physics::PlaneBox&>().overlaps(any<const hf::physics::PlaneBox &>());
  (void)any<const hf::physics::PlaneBox&>().contains(any<const hf::physics::PlanePoint &>());
  { using hf::physics::Convex; }
  (void)new hf::physics::Convex();
  (void)new hf::physics::Convex(any<const hf::physics::Convex &>());
  (void)any<hf::physics::Convex&>().operator=(any<const hf::physics::Convex &>());
  (void)any<hf::physics::Convex&>().add(any<const hf::physics::PlanePoint &>());
  (void)any<hf::physics::Convex&>().clear();
  (void)any<hf::physics::Convex&>().reverse();
  (void)any<const hf::physics::Convex&>().size();
  (void)any<const hf::physics::Convex&>().operator[](any<int>());
  (void)any<const hf::physics::Convex&>().begin();
  (void)any<const hf::physics::Convex&>().end();
  (void)any<const hf::physics::Convex&>().area();
  (void)any<const hf::physics::Convex&>().box();
  (void)sizeof(hf::physics::Convex::kCapacity);
  (void)hf::physics::intersect(any<const hf::physics::Convex &>(), any<const hf::physics::Convex &>(), any<hf::physics::Convex &>());
  (void)hf::physics::convex_pieces(any<std::span<const hf::physics::PlanePoint>>());
  { using hf::physics::LitRegion; }
  (void)std::is_void_v<hf::physics::LitRegion::Piece>;
  (void)sizeof(hf::physics::LitRegion::Piece::polygon);
  (void)sizeof(hf::physics::LitRegion::Piece::box);
  (void)sizeof(hf::physics::LitRegion::Piece::light);
  (void)any<hf::physics::LitRegion&>().clear();
  (void)any<hf::physics::LitRegion&>().add(any<const hf::physics::Convex &>());
  (void)any<hf::physics::LitRegion&>().add(any<const hf::physics::Convex &>(), any<double>());
  (void)any<hf::physics::LitRegion&>().shade(any<const hf::physics::Convex &>(), any<const hf::physics::PlaneBox &>(), any<double>());
  (void)any<const hf::physics::LitRegion&>().area();
  (void)any<const hf::physics::LitRegion&>().area_within(any<const hf::physics::Convex &>(), any<const hf::physics::PlaneBox &>());
  (void)any<const hf::physics::LitRegion&>().pieces();
}

#include "models/physics/solar/glazing_resistance.hpp"
void models_physics_solar_glazing_resistance_hpp() {
  { using hf::physics::GlazingResistance; }
  (void)any<const hf::physics::GlazingResistance&>().at(any<float>(), any<float>());
  (void)any<const hf::physics::GlazingResistance&>().is_constant();
}

#include "models/physics/convection.hpp"
void models_physics_convection_hpp() {
  { using hf::physics::PowerLaw; }
  (void)sizeof(hf::physics::PowerLaw::coefficient);
  (void)sizeof(hf::physics::PowerLaw::exponent);
  { using hf::physics::NaturalConvection; }
  (void)sizeof(hf::physics::NaturalConvection::warm);
  (void)sizeof(hf::physics::NaturalConvection::cool);
  { using hf::physics::kLeastConvectionWM2K; }
  (void)hf::physics::fixed_convection(any<double>());
  (void)hf::physics::simple_convection(any<double>());
  (void)hf::physics::tarp_convection(any<double>());
  (void)hf::physics::glazing_convection(any<double>(), any<double>(), any<double>());
  { using hf::physics::Roughness; }
  (void)hf::physics::Roughness::kVeryRough;
  (void)hf::physics::Roughness::kRough;
  (void)hf::physics::Roughness::kMediumRough;
  (void)hf::physics::Roughness::kMediumSmooth;
  (void)hf::physics::Roughness::kSmooth;
  (void)hf::physics::Roughness::kVerySmooth;
  { using hf::physics::kWindwardExponent; }
  { using hf::physics::kLeewardExponent; }
  { using hf::physics::OutsideConvection; }
  (void)sizeof(hf::physics::OutsideConvection::natural);
  (void)sizeof(hf::physics::OutsideConvection::constant);
  (void)sizeof(hf::physics::OutsideConvection::linear);
  (void)sizeof(hf::physics::OutsideConvection::quadratic);
  (void)sizeof(hf::physics::OutsideConvection::sparrow);
  (void)sizeof(hf::physics::OutsideConvection::roughness);
  (void)sizeof(hf::physics::OutsideConvection::windward);
  (void)sizeof(hf::physics::OutsideConvection::leeward);
  (void)hf::physics::simple_combined_convection(any<hf::physics::Roughness>(), any<double>());
  (void)hf::physics::tarp_outside_convection(any<hf::physics::Roughness>(), any<double>(), any<double>(), any<double>());
  (void)hf::physics::doe2_convection(any<hf::physics::Roughness>(), any<double>(), any<double>());
  (void)hf::physics::mowitt_convection(any<double>());
}

#include "models/input/district/district.hpp"
void models_input_district_district_hpp() {
  { using hf::input::kMostStoreys; }
  { using hf::input::kMostHeightM; }
  { using hf::input::kMetresPerFoot; }
  { using hf::input::Footprint; }
  (void)std::is_void_v<hf::input::Footprint::Ring>;
  (void)std::is_void_v<hf::input::Footprint::Polygon>;
  (void)sizeof(hf::input::Footprint::polygons);
  (void)sizeof(hf::input::Footprint::height_m);
  (void)sizeof(hf::input::Footprint::storeys);
  (void)sizeof(hf::input::Footprint::basements);
  (void)sizeof(hf::input::Footprint::year_built);
  (void)sizeof(hf::input::Footprint::type);
  { using hf::input::DistrictEntry; }
  (void)sizeof(hf::input::DistrictEntry::id);
  (void)sizeof(hf::input::DistrictEntry::problem);
  (void)sizeof(hf::input::DistrictEntry::notes);
  (void)sizeof(hf::input::DistrictEntry::footprint);
  (void)sizeof(hf::input::DistrictEntry::model);
  (void)sizeof(hf::input::DistrictEntry::weather);
  { using hf::input::District; }
  (void)std::is_void_v<hf::input::District::Feature>;
  (void)sizeof(hf::input::District::Feature::json);
  (void)sizeof(hf::input::District::Feature::building);
  (void)sizeof(hf::input::District::buildings);
  (void)sizeof(hf::input::District::features);
  (void)sizeof(hf::input::District::collection_json);
  (void)sizeof(hf::input::District::warnings);
  (void)any<const hf::input::District&>().has_footprints();
  { using hf::input::DistrictUnits; }
  (void)sizeof(hf::input::DistrictUnits::crs);
  (void)sizeof(hf::input::DistrictUnits::height_unit_m);
  (void)hf::input::read_district(any<const std::filesystem::path &>());
  (void)hf::input::read_district(any<const std::filesystem::path &>(), any<const hf::input::DistrictUnits &>());
  (void)hf::input::parse_geojson(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>());
  (void)hf::input::parse_geojson(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>(), any<const hf::input::DistrictUnits &>());
  (void)hf::input::parse_model_list(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>());
}

#include "models/district/record.hpp"
void models_district_record_hpp() {
  (void)hf::district::digest_of(any<std::basic_string_view<char>>());
  { using hf::district::kDigestBytes; }
  { using hf::district::DayLoads; }
  (void)sizeof(hf::district::DayLoads::month);
  (void)sizeof(hf::district::DayLoads::day);
  (void)sizeof(hf::district::DayLoads::heating_w);
  (void)sizeof(hf::district::DayLoads::cooling_w);
  { using hf::district::Totals; }
  (void)sizeof(hf::district::Totals::floor_area_m2);
  (void)sizeof(hf::district::Totals::heating_kwh);
  (void)sizeof(hf::district::Totals::cooling_kwh);
  (void)sizeof(hf::district::Totals::peak_heating_w);
  (void)sizeof(hf::district::Totals::peak_cooling_w);
  (void)sizeof(hf::district::Totals::zones);
  { using hf::district::Record; }
  (void)sizeof(hf::district::Record::inputs);
  (void)sizeof(hf::district::Record::totals);
  (void)sizeof(hf::district::Record::result_hash);
  (void)sizeof(hf::district::Record::warnings);
  (void)sizeof(hf::district::Record::days);
  (void)hf::district::to_bytes(any<const hf::district::Record &>());
  (void)hf::district::record_from(any<std::basic_string_view<char>>());
}

#include "models/district/geometry/shape.hpp"
void models_district_geometry_shape_hpp() {
  { using hf::district::Vec; }
  (void)sizeof(hf::district::Vec::x);
  (void)sizeof(hf::district::Vec::y);
  (void)any<const hf::district::Vec&>().operator<=>(any<const hf::district::Vec &>());
  (void)hf::district::operator+(any<hf::district::Vec>(), any<hf::district::Vec>());
  (void)hf::district::operator-(any<hf::district::Vec>(), any<hf::district::Vec>());
  (void)hf::district::operator*(any<double>(), any<hf::district::Vec>());
  (void)hf::district::dot(any<hf::district::Vec>(), any<hf::district::Vec>());
  (void)hf::district::cross(any<hf::district::Vec>(), any<hf::district::Vec>());
  (void)hf::district::length(any<hf::district::Vec>());
  { using hf::district::Edge; }
  (void)sizeof(hf::district::Edge::from);
  (void)sizeof(hf::district::Edge::to);
  (void)any<const hf::district::Edge&>().length_m();
  (void)any<const hf::district::Edge&>().along();
  (void)any<const hf::district::Edge&>().outward();
  (void)any<const hf::district::Edge&>().at(any<double>());
  { using hf::district::Ring; }
  { using hf::district::Shape; }
  (void)hf::district::area_m2(any<const std::vector<hf::district::Vec> &>());
  (void)hf::district::area_m2(any<const std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::perimeter_m(any<const std::vector<hf::district::Vec> &>());
  (void)hf::district::edges_of(any<const std::vector<hf::district::Vec> &>());
  (void)hf::district::edges_of(any<const std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::united(any<const std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::intersection(any<const std::vector<std::vector<hf::district::Vec>> &>(), any<const std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::difference(any<const std::vector<std::vector<hf::district::Vec>> &>(), any<const std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::without_slivers(any<const std::vector<std::vector<hf::district::Vec>> &>(), any<double>());
  (void)hf::district::put_in_order(any<std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::simplified(any<std::vector<std::vector<hf::district::Vec>>>(), any<double>());
  (void)hf::district::without_holes(any<const std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::convex_parts(any<const std::vector<std::vector<hf::district::Vec>> &>());
  (void)hf::district::spans_inside(any<const hf::district::Edge &>(), any<const std::vector<std::vector<hf::district::Vec>> &>());
}

#include "models/examples/figure.hpp"
void models_examples_figure_hpp() {
  { using hf::examples::Style; }
  (void)hf::examples::Style::kLine;
  (void)hf::examples::Style::kDashed;
  (void)hf::examples::Style::kSteps;
  (void)hf::examples::Style::kDots;
  (void)hf::examples::Style::kLineAndDots;
  { using hf::examples::Series; }
  (void)sizeof(hf::examples::Series::name);
  (void)sizeof(hf::examples::Series::style);
  (void)sizeof(hf::examples::Series::x);
  (void)sizeof(hf::examples::Series::y);
  { using hf::examples::Panel; }
  (void)sizeof(hf::examples::Panel::title);
  (void)sizeof(hf::examples::Panel::x_label);
  (void)sizeof(hf::examples::Panel::y_label);
  (void)sizeof(hf::examples::Panel::series);
  (void)sizeof(hf::examples::Panel::log_x);
  (void)sizeof(hf::examples::Panel::log_y);
  { using hf::examples::Table; }
  (void)sizeof(hf::examples::Table::name);
  (void)sizeof(hf::examples::Table::columns);
  (void)sizeof(hf::examples::Table::rows);
  { using hf::examples::Figure; }
  (void)sizeof(hf::examples::Figure::title);
  (void)sizeof(hf::examples::Figure::panels);
  (void)sizeof(hf::examples::Figure::tables);
  (void)sizeof(hf::examples::Figure::note);
  (void)hf::examples::to_svg(any<const hf::examples::Figure &>());
  (void)hf::examples::to_csv(any<const hf::examples::Figure &>());
  (void)hf::examples::to_csv(any<const hf::examples::Table &>());
  (void)hf::examples::to_text(any<const hf::examples::Figure &>());
}

#include "models/input/district/projection.hpp"
void models_input_district_projection_hpp() {
  { using hf::input::Projection; }
  { struct Heir : hf::input::Projection {
    double unit_m() const override { std::abort(); }
    std::array<double, 2> to_degrees(const std::array<double, 2> &) const override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<const hf::input::Projection&>().unit_m();
  (void)any<const hf::input::Projection&>().to_degrees(any<const std::array<double, 2> &>());
}

#include "models/input/grid.hpp"
void models_input_grid_hpp() {
  { using hf::input::Grid; }
  (void)std::is_void_v<hf::input::Grid::Partition>;
  (void)hf::input::Grid::Partition::kBrick;
  (void)hf::input::Grid::Partition::kGypsum;
  (void)hf::input::Grid::Partition::kSteel;
  (void)sizeof(hf::input::Grid::rooms);
  (void)sizeof(hf::input::Grid::occupied);
  (void)sizeof(hf::input::Grid::partition);
  (void)hf::input::parse_grid_size(any<std::basic_string_view<char>>());
  (void)hf::input::grid_idf(any<const hf::input::Grid &>());
}

#include "models/input/made_up_weather.hpp"
void models_input_made_up_weather_hpp() {
  (void)hf::input::made_up_epw();
}

#include "models/input/syntax/csv.hpp"
void models_input_syntax_csv_hpp() {
  (void)hf::input::plain_csv(any<std::basic_string_view<char>>(), any<char>());
  (void)hf::input::is_empty_row(any<std::basic_string_view<char>>());
}

#include "models/input/syntax/layout.hpp"
void models_input_syntax_layout_hpp() {
  { using hf::input::Version; }
  { using hf::input::kOldestVersion; }
  { using hf::input::kNewestVersion; }
  { using hf::input::kCheckedVersion; }
  { using hf::input::kAnyVersion; }
  { using hf::input::Layout; }
  (void)sizeof(hf::input::Layout::type);
  (void)sizeof(hf::input::Layout::keys);
  (void)sizeof(hf::input::Layout::absent_keys);
  (void)sizeof(hf::input::Layout::group);
  (void)sizeof(hf::input::Layout::group_keys);
  (void)hf::input::find_layout(any<std::basic_string_view<char>>(), any<int>());
  (void)hf::input::types_with_layout();
  (void)hf::input::find_key(any<const std::vector<std::basic_string_view<char>> &>(), any<std::basic_string_view<char>>());
}

#include "models/input/syntax/text.hpp"
void models_input_syntax_text_hpp() {
  { using hf::input::kMaxFileBytes; }
  (void)hf::input::read_bytes(any<const std::filesystem::path &>());
  (void)hf::input::decode_text(any<std::basic_string<char>>(), any<const std::basic_string<char> &>());
  (void)hf::input::to_upper(any<char>());
  (void)hf::input::is_digit(any<char>());
  (void)hf::input::is_blank(any<char>());
  (void)hf::input::trim(any<std::basic_string_view<char>>());
  (void)hf::input::take_until(any<std::basic_string_view<char> &>(), any<char>());
  (void)hf::input::same_word(any<std::basic_string_view<char>>(), any<std::basic_string_view<char>>());
  (void)hf::input::starts_with_word(any<std::basic_string_view<char>>(), any<std::basic_string_view<char>>());
  (void)hf::input::contains_word(any<std::basic_string_view<char>>(), any<std::basic_string_view<char>>());
  { using hf::input::WordHash; }
  (void)any<const hf::input::WordHash&>().operator()(any<std::basic_string_view<char>>());
  { using hf::input::WordEqual; }
  (void)any<const hf::input::WordEqual&>().operator()(any<std::basic_string_view<char>>(), any<std::basic_string_view<char>>());
  { using hf::input::WordMap; }
  (void)hf::input::parse_number(any<std::basic_string_view<char>>());
  (void)hf::input::in_quotes(any<std::basic_string_view<char>>());
  { using hf::input::NearestName; }
  (void)new hf::input::NearestName(any<std::basic_string_view<char>>());
  (void)any<hf::input::NearestName&>().offer(any<std::basic_string_view<char>>());
  (void)any<const hf::input::NearestName&>().is_close();
  (void)any<const hf::input::NearestName&>().hint();
}

#include "models/input/syntax/field_table.hpp"
void models_input_syntax_field_table_hpp() {
  { using hf::input::FieldRow; }
  (void)sizeof(hf::input::FieldRow::types);
  (void)sizeof(hf::input::FieldRow::keys);
  (void)sizeof(hf::input::FieldRow::group);
  { using hf::input::kFieldTable; }
  { using hf::input::RenamedKey; }
  (void)sizeof(hf::input::RenamedKey::earlier);
  (void)sizeof(hf::input::RenamedKey::now);
  { using hf::input::kRenamedKeys; }
}

#include "models/methods/cvode/stiff_integrator.hpp"
void models_methods_cvode_stiff_integrator_hpp() {
  { using hf::methods::StiffSystem; }
  { struct Heir : hf::methods::StiffSystem {
    void derivative(double, std::span<const double>, std::span<double>) override { std::abort(); }
    void jacobian(const std::function<void (unsigned long, unsigned long, double)> &) const override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)std::is_void_v<hf::methods::StiffSystem::AddEntry>;
  (void)any<hf::methods::StiffSystem&>().derivative(any<double>(), any<std::span<const double>>(), any<std::span<double>>());
  (void)any<const hf::methods::StiffSystem&>().jacobian(any<const std::function<void (unsigned long, unsigned long, double)> &>());
  { using hf::methods::StiffIntegrator; }
  (void)new hf::methods::StiffIntegrator(any<hf::methods::StiffSystem &>(), any<std::span<const double>>(), any<std::span<const double>>(), any<double>());
  (void)any<const hf::methods::StiffIntegrator&>().state();
  (void)any<hf::methods::StiffIntegrator&>().restart(any<double>());
  (void)any<hf::methods::StiffIntegrator&>().refresh_jacobian();
  (void)any<hf::methods::StiffIntegrator&>().step(any<double>());
}

#include "models/output/database.hpp"
void models_output_database_hpp() {
  { using hf::output::SqlValue; }
  { using hf::output::Database; }
  (void)std::is_void_v<hf::output::Database::Statement>;
  (void)new hf::output::Database::Statement(any<const hf::output::Database &>(), any<const std::basic_string<char> &>());
  (void)any<hf::output::Database::Statement&>().run(any<std::initializer_list<std::variant<std::nullptr_t, int, long, double, std::basic_string_view<char>>>>());
  (void)any<hf::output::Database::Statement&>().run(any<long>(), any<std::span<const double>>());
  (void)new hf::output::Database(any<const std::filesystem::path &>());
  (void)any<const hf::output::Database&>().execute(any<const char *>());
  (void)any<const hf::output::Database&>().inserter(any<std::basic_string_view<char>>(), any<int>());
  (void)any<const hf::output::Database&>().commit();
}

#include "models/output/file_names.hpp"
void models_output_file_names_hpp() {
  { using hf::output::FileNames; }
  (void)std::is_void_v<hf::output::FileNames::Style>;
  (void)hf::output::FileNames::Style::kLegacy;
  (void)hf::output::FileNames::Style::kCapital;
  (void)hf::output::FileNames::Style::kDash;
  (void)sizeof(hf::output::FileNames::prefix);
  (void)sizeof(hf::output::FileNames::style);
  (void)any<const hf::output::FileNames&>().with(any<std::basic_string_view<char>>());
  (void)any<const hf::output::FileNames&>().meter_csv();
}

#include "models/output/hdf5_file.hpp"
void models_output_hdf5_file_hpp() {
  { using hf::output::Hdf5File; }
  { struct Heir : hf::output::Hdf5File {
    void describe(const std::basic_string<char> &, const std::basic_string<char> &) override { std::abort(); }
    unsigned long add(const hf::output::Hdf5File::Table &) override { std::abort(); }
    void write(unsigned long, unsigned long, std::span<const float>) override { std::abort(); }
    void close() override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)std::is_void_v<hf::output::Hdf5File::Table>;
  (void)sizeof(hf::output::Hdf5File::Table::path);
  (void)sizeof(hf::output::Hdf5File::Table::holds_integers);
  (void)sizeof(hf::output::Hdf5File::Table::rows);
  (void)sizeof(hf::output::Hdf5File::Table::chunk_rows);
  (void)sizeof(hf::output::Hdf5File::Table::keys);
  (void)sizeof(hf::output::Hdf5File::Table::attributes);
  (void)any<hf::output::Hdf5File&>().describe(any<const std::basic_string<char> &>(), any<const std::basic_string<char> &>());
  (void)any<hf::output::Hdf5File&>().add(any<const hf::output::Hdf5File::Table &>());
  (void)any<hf::output::Hdf5File&>().write(any<unsigned long>(), any<unsigned long>(), any<std::span<const float>>());
  (void)any<hf::output::Hdf5File&>().close();
}

#include "models/output/output_file.hpp"
void models_output_output_file_hpp() {
  { using hf::output::OutputFile; }
  (void)std::is_void_v<hf::output::OutputFile::Bookmark>;
  { struct Heir : hf::output::OutputFile::Bookmark {
    using hf::output::OutputFile::Bookmark::serialize;
    };
  }
  (void)sizeof(hf::output::OutputFile::Bookmark::ends);
  (void)sizeof(hf::output::OutputFile::Bookmark::digests);
  (void)new hf::output::OutputFile(any<std::filesystem::path>());
  (void)any<hf::output::OutputFile&>().write(any<std::basic_string_view<char>>());
  (void)any<hf::output::OutputFile&>().finish();
  (void)any<hf::output::OutputFile&>().bookmark();
  (void)any<hf::output::OutputFile&>().resume(any<const std::filesystem::path &>(), any<hf::output::OutputFile::Bookmark>());
  (void)hf::output::partial_path(any<const std::filesystem::path &>());
  (void)hf::output::write_file(any<std::filesystem::path>(), any<std::basic_string_view<char>>());
}

#include "models/physics/solar/gas_gap.hpp"
void models_physics_solar_gas_gap_hpp() {
  { using hf::physics::FillGas; }
  (void)sizeof(hf::physics::FillGas::fraction);
  (void)sizeof(hf::physics::FillGas::conductivity_w_mk);
  (void)sizeof(hf::physics::FillGas::viscosity_pa_s);
  (void)sizeof(hf::physics::FillGas::specific_heat_j_kgk);
  (void)sizeof(hf::physics::FillGas::molar_mass_g_mol);
  { using hf::physics::kFillAir; }
  { using hf::physics::GasState; }
  (void)sizeof(hf::physics::GasState::conductivity_w_mk);
  (void)sizeof(hf::physics::GasState::viscosity_pa_s);
  (void)sizeof(hf::physics::GasState::specific_heat_j_kgk);
  (void)sizeof(hf::physics::GasState::density_kg_m3);
  (void)any<const hf::physics::GasState&>().rayleigh(any<double>(), any<double>());
  (void)any<const hf::physics::GasState&>().plate_convection_w_m2k(any<double>(), any<double>());
  (void)hf::physics::gas_state(any<std::span<const hf::physics::FillGas>>(), any<double>());
  (void)hf::physics::gap_nusselt(any<double>(), any<double>(), any<double>());
  { using hf::physics::GasGap; }
  (void)sizeof(hf::physics::GasGap::gases);
  (void)sizeof(hf::physics::GasGap::thickness_m);
  (void)sizeof(hf::physics::GasGap::height_m);
  (void)sizeof(hf::physics::GasGap::tilt_deg);
  (void)sizeof(hf::physics::GasGap::outer_emissivity);
  (void)sizeof(hf::physics::GasGap::inner_emissivity);
  (void)any<const hf::physics::GasGap&>().convection_w_m2k(any<double>(), any<double>());
  (void)any<const hf::physics::GasGap&>().radiation_w_m2k(any<double>(), any<double>());
  { using hf::physics::GlazingChain; }
  (void)sizeof(hf::physics::GlazingChain::solids_m2k_w);
  (void)sizeof(hf::physics::GlazingChain::gaps);
  (void)sizeof(hf::physics::GlazingChain::edge_factor);
  (void)any<const hf::physics::GlazingChain&>().resistance_m2k_w(any<double>(), any<double>(), any<std::vector<double> &>());
}

#include "models/physics/solar/pane_optics.hpp"
void models_physics_solar_pane_optics_hpp() {
  { using hf::physics::PaneOptics; }
  (void)sizeof(hf::physics::PaneOptics::transmittance);
  (void)sizeof(hf::physics::PaneOptics::front_reflectance);
  (void)sizeof(hf::physics::PaneOptics::back_reflectance);
  { using hf::physics::kIncidenceAngles; }
  { using hf::physics::PaneByAngle; }
  (void)hf::physics::incidence_cosine(any<int>());
  (void)hf::physics::glass_by_angle(any<const hf::physics::PaneOptics &>());
  { using hf::physics::SimpleGlazingLayer; }
  (void)sizeof(hf::physics::SimpleGlazingLayer::kEmissivity);
  (void)sizeof(hf::physics::SimpleGlazingLayer::resistance_m2k_w);
  (void)sizeof(hf::physics::SimpleGlazingLayer::convection_factor);
  (void)sizeof(hf::physics::SimpleGlazingLayer::optics);
  (void)hf::physics::simple_glazing_layer(any<double>(), any<double>());
  { using hf::physics::SpectralBand; }
  (void)sizeof(hf::physics::SpectralBand::wavelength_um);
  (void)sizeof(hf::physics::SpectralBand::share);
  (void)hf::physics::solar_spectrum();
}

#include "models/physics/solar/point.hpp"
void models_physics_solar_point_hpp() {
  { using hf::physics::Point; }
  { using hf::physics::kRadiansPerDegree; }
  (void)hf::physics::dot(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::physics::cross(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::physics::difference(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::physics::scaled(any<const std::array<double, 3> &>(), any<double>());
  (void)hf::physics::length(any<const std::array<double, 3> &>());
}

#include "models/report/assets.hpp"
void models_report_assets_hpp() {
  { using hf::report::kSharedHead; }
  { using hf::report::kBuildingBody; }
  { using hf::report::kDistrictBody; }
}

#include "models/report/district_report.hpp"
void models_report_district_report_hpp() {
  { using hf::report::Ring; }
  { using hf::report::BuildingRow; }
  (void)sizeof(hf::report::BuildingRow::id);
  (void)sizeof(hf::report::BuildingRow::failed);
  (void)sizeof(hf::report::BuildingRow::message);
  (void)sizeof(hf::report::BuildingRow::floor_area_m2);
  (void)sizeof(hf::report::BuildingRow::heating_kwh);
  (void)sizeof(hf::report::BuildingRow::cooling_kwh);
  (void)sizeof(hf::report::BuildingRow::peak_heating_w);
  (void)sizeof(hf::report::BuildingRow::peak_cooling_w);
  (void)sizeof(hf::report::BuildingRow::footprint);
  { using hf::report::District; }
  (void)sizeof(hf::report::District::title);
  (void)sizeof(hf::report::District::weather);
  (void)sizeof(hf::report::District::buildings);
  (void)sizeof(hf::report::District::hourly_heating_w);
  (void)sizeof(hf::report::District::hourly_cooling_w);
  (void)sizeof(hf::report::District::dates);
  (void)sizeof(hf::report::District::seconds);
  (void)hf::report::district_html(any<const hf::report::District &>());
}

#include "models/report/page.hpp"
void models_report_page_hpp() {
  { using hf::report::kPageStart; }
  (void)hf::report::page_end(any<nlohmann::basic_json<>>(), any<std::basic_string_view<char>>());
  (void)hf::report::rounded(any<double>(), any<double>());
}

#include "models/scripting/values.hpp"
void models_scripting_values_hpp() {
  { using hf::scripting::Message; }
  (void)sizeof(hf::scripting::Message::bytes);
  (void)hf::scripting::to_message(any<lua_State *>(), any<int>());
  (void)hf::scripting::to_message(any<double>());
  (void)hf::scripting::to_message(any<const hf::building::Today &>());
  (void)hf::scripting::push_message(any<lua_State *>(), any<const hf::scripting::Message &>());
  (void)hf::scripting::number_in(any<const hf::scripting::Message &>());
  (void)hf::scripting::name_functions(any<lua_State *>());
  (void)hf::scripting::to_bytes(any<lua_State *>(), any<int>());
  (void)hf::scripting::push_bytes(any<lua_State *>(), any<std::basic_string_view<char>>());
  (void)hf::scripting::save_variables(any<lua_State *>());
  (void)hf::scripting::restore_variables(any<lua_State *>(), any<std::basic_string_view<char>>());
}

#include "models/scripting/library.hpp"
void models_scripting_library_hpp() {
  (void)hf::scripting::open_library(any<lua_State *>());
  (void)hf::scripting::push_sorted_keys(any<lua_State *>(), any<int>());
}

#include "runtime/modules.hpp"
void runtime_modules_hpp() {
  (void)hf::runtime::module_symbol(any<const std::basic_string<char> &>(), any<const char *>());
  { using hf::runtime::module_function; }
}

#include "cluster/farm.hpp"
void cluster_farm_hpp() {
  { using hf::cluster::Work; }
  { using hf::cluster::TaskResult; }
  (void)sizeof(hf::cluster::TaskResult::task);
  (void)sizeof(hf::cluster::TaskResult::failed);
  (void)sizeof(hf::cluster::TaskResult::bytes);
  { using hf::cluster::FarmOptions; }
  (void)sizeof(hf::cluster::FarmOptions::threads);
  (void)sizeof(hf::cluster::FarmOptions::timeout_s);
  (void)sizeof(hf::cluster::FarmOptions::transport);
  (void)sizeof(hf::cluster::FarmOptions::must_stop);
  (void)hf::cluster::run_farm(any<std::span<const double>>(), any<const std::function<std::basic_string<char> (unsigned long)> &>(), any<const std::function<void (hf::cluster::TaskResult)> &>(), any<const hf::cluster::FarmOptions &>());
}

#include "cluster/job.hpp"
void cluster_job_hpp() {
  (void)hf::cluster::run_job(any<const std::function<int (hf::sync::Transport &)> &>());
}

#include "cluster/mpi_transport.hpp"
void cluster_mpi_transport_hpp() {
  { using hf::cluster::LaunchedTransport; }
  { struct Heir : hf::cluster::LaunchedTransport {
    bool all_ranks_fail() override { std::abort(); }
    };
  }
  (void)any<hf::cluster::LaunchedTransport&>().all_ranks_fail();
}

#include "kernel/sync/options.hpp"
void kernel_sync_options_hpp() {
  { using hf::sync::Engine; }
  (void)hf::sync::Engine::kSequential;
  (void)hf::sync::Engine::kConservative;
  (void)hf::sync::Engine::kOptimistic;
  (void)hf::sync::to_string(any<hf::sync::Engine>());
  (void)hf::sync::engine_named(any<std::basic_string_view<char>>());
  { using hf::sync::Placement; }
  { using hf::sync::Options; }
  (void)sizeof(hf::sync::Options::engine);
  (void)sizeof(hf::sync::Options::threads);
  (void)sizeof(hf::sync::Options::placement);
  (void)sizeof(hf::sync::Options::transport);
  (void)sizeof(hf::sync::Options::max_steps_per_instant);
}

#include "partitioner/metis.hpp"
void partitioner_metis_hpp() {
  (void)hf::partitioner::split_with_metis(any<const hf::partitioner::Graph &>(), any<unsigned int>());
}

#include "partitioner/partition.hpp"
void partitioner_partition_hpp() {
  (void)hf::partitioner::partition(any<const hf::partitioner::Graph &>(), any<unsigned int>(), any<unsigned int>());
}

#include "partitioner/quality.hpp"
void partitioner_quality_hpp() {
  { using hf::partitioner::Quality; }
  (void)sizeof(hf::partitioner::Quality::shares);
  (void)sizeof(hf::partitioner::Quality::imbalance);
  (void)sizeof(hf::partitioner::Quality::cut_edges);
  (void)sizeof(hf::partitioner::Quality::cut_rate_hz);
  (void)sizeof(hf::partitioner::Quality::limiting_edge);
  (void)hf::partitioner::assess(any<const hf::partitioner::Graph &>(), any<const std::vector<unsigned int> &>(), any<unsigned int>());
  { using hf::partitioner::Report; }
  (void)sizeof(hf::partitioner::Report::ranks);
  (void)sizeof(hf::partitioner::Report::workers);
  (void)hf::partitioner::report(any<const hf::partitioner::Graph &>(), any<const std::vector<unsigned int> &>(), any<unsigned int>(), any<unsigned int>());
}

#include "kernel/devs/port.hpp"
void kernel_devs_port_hpp() {
  { using hf::devs::kMaxPayloadBytes; }
  { using hf::devs::Payload; }
  { using hf::devs::Port; }
  { struct Heir : hf::devs::Port<int, heatfront::devs::PortKind::kInput> {
    using hf::devs::Port<int, heatfront::devs::PortKind::kInput>::id;
    };
  }
  { using hf::devs::PortArray; }
  { struct Heir : hf::devs::PortArray<int, heatfront::devs::PortKind::kInput> {
    using hf::devs::PortArray<int, heatfront::devs::PortKind::kInput>::size;
    using hf::devs::PortArray<int, heatfront::devs::PortKind::kInput>::first;
    using hf::devs::PortArray<int, heatfront::devs::PortKind::kInput>::operator[];
    };
  }
  { using hf::devs::Input; }
  { using hf::devs::Inputs; }
  { using hf::devs::LazyInput; }
  { using hf::devs::LazyInputs; }
  { using hf::devs::Output; }
  { using hf::devs::Outputs; }
  { using hf::devs::AddressedOutput; }
}

#include "kernel/devs/serialization.hpp"
void kernel_devs_serialization_hpp() {
  { using hf::devs::HasSerialize; }
  { using hf::devs::to_bytes; }
  { using hf::devs::from_bytes; }
}

#include "kernel/sync/agenda.hpp"
void kernel_sync_agenda_hpp() {
  { using hf::sync::Agenda; }
  (void)new hf::sync::Agenda(any<unsigned long>());
  (void)any<const hf::sync::Agenda&>().first_time();
  (void)any<const hf::sync::Agenda&>().time_of(any<unsigned int>());
  (void)any<const hf::sync::Agenda&>().first_time(any<unsigned int>(), any<unsigned int>());
  (void)any<hf::sync::Agenda&>().list_due(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Agenda&>().list_due(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<unsigned int>(), any<unsigned int>());
  (void)any<hf::sync::Agenda&>().set_listed(any<unsigned int>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Agenda&>().repair();
  (void)any<hf::sync::Agenda&>().lower(any<unsigned int>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Agenda&>().set(any<unsigned int>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
}

#include "kernel/sync/outcome.hpp"
void kernel_sync_outcome_hpp() {
  { using hf::sync::Stop; }
  (void)hf::sync::Stop::kTimeReached;
  (void)hf::sync::Stop::kNoEventsLeft;
  { using hf::sync::ModelError; }
  (void)new hf::sync::ModelError(any<std::basic_string<char>>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<const std::basic_string<char> &>());
  (void)any<const hf::sync::ModelError&>().model();
  (void)any<const hf::sync::ModelError&>().time();
  { using hf::sync::Statistics; }
  (void)sizeof(hf::sync::Statistics::events);
  (void)sizeof(hf::sync::Statistics::messages);
  (void)sizeof(hf::sync::Statistics::rollbacks);
  (void)sizeof(hf::sync::Statistics::events_undone);
  (void)sizeof(hf::sync::Statistics::anti_messages);
  (void)sizeof(hf::sync::Statistics::saved_states);
  (void)sizeof(hf::sync::Statistics::rounds);
  (void)sizeof(hf::sync::Statistics::events_by_model);
}

#include "kernel/sync/trace.hpp"
void kernel_sync_trace_hpp() {
  { using hf::sync::Trace; }
  (void)std::is_void_v<hf::sync::Trace::Instant>;
  (void)sizeof(hf::sync::Trace::Instant::time);
  (void)sizeof(hf::sync::Trace::Instant::process);
  (void)sizeof(hf::sync::Trace::Instant::messages);
  (void)sizeof(hf::sync::Trace::Instant::seconds);
  (void)sizeof(hf::sync::Trace::instants);
  (void)sizeof(hf::sync::Trace::targets);
}

#include "kernel/qss/integrator.hpp"
void kernel_qss_integrator_hpp() {
  { using hf::qss::Values; }
  { using hf::qss::Results; }
  { using hf::qss::Method; }
  (void)hf::qss::Method::kQss1;
  (void)hf::qss::Method::kQss2;
  (void)hf::qss::Method::kQss3;
  (void)hf::qss::Method::kLiqss1;
  (void)hf::qss::Method::kLiqss2;
  (void)hf::qss::Method::kLiqss3;
  (void)hf::qss::Method::kCqss;
  (void)hf::qss::order_of(any<hf::qss::Method>());
  { using hf::qss::Quantum; }
  (void)sizeof(hf::qss::Quantum::absolute);
  (void)sizeof(hf::qss::Quantum::relative);
  (void)any<const hf::qss::Quantum&>().at(any<double>());
  (void)any<const hf::qss::Quantum&>().check();
  { using hf::qss::Accuracy; }
  (void)sizeof(hf::qss::Accuracy::method);
  (void)sizeof(hf::qss::Accuracy::quantum);
  (void)sizeof(hf::qss::Accuracy::quanta);
  { using hf::qss::Integrator; }
  { struct Heir : hf::qss::Integrator {
    using hf::qss::Integrator::serialize;
    };
  }
  (void)std::is_void_v<hf::qss::Integrator::Derivatives>;
  (void)new hf::qss::Integrator();
  (void)new hf::qss::Integrator(any<std::span<const double>>(), any<const hf::qss::Accuracy &>());
  (void)any<hf::qss::Integrator&>().start(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<std::span<const double>>(), any<const std::function<void (std::chrono::duration<long, std::ratio<1, 1000000000>>, std::span<const hf::qss::Taylor>, std::span<hf::qss::Taylor>)> &>());
  (void)any<hf::qss::Integrator&>().step(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<const std::function<void (std::chrono::duration<long, std::ratio<1, 1000000000>>, std::span<const hf::qss::Taylor>, std::span<hf::qss::Taylor>)> &>());
  (void)any<const hf::qss::Integrator&>().next_time();
  (void)any<const hf::qss::Integrator&>().start_time();
  (void)any<const hf::qss::Integrator&>().size();
  (void)any<const hf::qss::Integrator&>().x(any<unsigned long>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<const hf::qss::Integrator&>().steps();
  { using hf::qss::Solver; }
  (void)std::is_void_v<hf::qss::Solver::Equations>;
  (void)new hf::qss::Solver(any<const std::vector<double> &>(), any<const hf::qss::Accuracy &>(), any<std::function<void (std::span<const hf::qss::Taylor>, const hf::qss::Taylor &, std::span<hf::qss::Taylor>)>>());
  (void)any<hf::qss::Solver&>().advance_to(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<const hf::qss::Solver&>().value(any<unsigned long>());
  (void)any<const hf::qss::Solver&>().steps();
}

#include "kernel/qss/roots.hpp"
void kernel_qss_roots_hpp() {
  (void)hf::qss::first_rise(any<const hf::qss::Taylor &>());
  (void)hf::qss::longest_trust(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)hf::qss::tick_after(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<double>());
}

#include "kernel/qss/scratch.hpp"
void kernel_qss_scratch_hpp() {
  { using hf::qss::Scratch; }
  (void)new hf::qss::Scratch(any<unsigned long>());
  (void)sizeof(hf::qss::Scratch::series);
}

#include "models/building/faces/vector-inl.hpp"

#include "models/physics/air.hpp"
void models_physics_air_hpp() {
  (void)hf::physics::saturation_pressure_pa(any<double>());
  (void)hf::physics::wet_bulb_c(any<double>(), any<double>(), any<double>());
  (void)hf::physics::humidity_ratio(any<double>(), any<double>());
  (void)hf::physics::air_density_kg_m3(any<double>(), any<double>(), any<double>());
  (void)hf::physics::air_specific_heat_j_kgk(any<double>());
  (void)hf::physics::standard_pressure_pa(any<double>());
  (void)hf::physics::sensible_heat_of_person_w(any<double>(), any<double>());
}

#include "models/methods/sst/transfer_function.hpp"
void models_methods_sst_transfer_function_hpp() {
  { using hf::methods::FacePair; }
  { using hf::methods::kMostPoles; }
  { using hf::methods::Pole; }
  (void)sizeof(hf::methods::Pole::rate_per_s);
  (void)sizeof(hf::methods::Pole::weight);
  (void)hf::methods::pole_of(any<std::span<const hf::physics::SlabLayer>>(), any<int>());
  { using hf::methods::ModeBlock; }
  (void)sizeof(hf::methods::ModeBlock::kModes);
  (void)std::is_void_v<hf::methods::ModeBlock::Lanes>;
  (void)sizeof(hf::methods::ModeBlock::of_mode);
  { using hf::methods::TransferFunction; }
  (void)std::is_void_v<hf::methods::TransferFunction::Memory>;
  (void)sizeof(hf::methods::TransferFunction::Memory::slope_k_s);
  (void)sizeof(hf::methods::TransferFunction::Memory::live_blocks);
  (void)std::is_void_v<hf::methods::TransferFunction::Transition>;
  (void)sizeof(hf::methods::TransferFunction::Transition::admittance_w_m2k);
  (void)sizeof(hf::methods::TransferFunction::Transition::unforced_w_m2);
  (void)new hf::methods::TransferFunction(any<std::span<const hf::physics::SlabLayer>>(), any<int>());
  (void)any<const hf::methods::TransferFunction&>().conductance_w_m2k();
  (void)any<const hf::methods::TransferFunction&>().blocks();
  (void)any<const hf::methods::TransferFunction&>().modes_used(any<int>());
  (void)any<const hf::methods::TransferFunction&>().begin(any<int>(), any<std::array<double, 2>>(), any<const hf::methods::TransferFunction::Memory &>(), any<hf::methods::ModeBlock *>());
  (void)any<const hf::methods::TransferFunction&>().finish(any<int>(), any<std::array<double, 2>>(), any<hf::methods::TransferFunction::Memory &>(), any<hf::methods::ModeBlock *>());
  (void)any<const hf::methods::TransferFunction&>().stored_j_m2(any<std::array<double, 2>>(), any<const hf::methods::TransferFunction::Memory &>(), any<const hf::methods::ModeBlock *>());
  (void)std::is_void_v<hf::methods::TransferFunction::Shape>;
  (void)sizeof(hf::methods::TransferFunction::Shape::weight);
  (void)sizeof(hf::methods::TransferFunction::Shape::weight_by_rate);
}

#include "models/physics/modal_wall.hpp"
void models_physics_modal_wall_hpp() {
  { using hf::physics::ModalWall; }
  (void)sizeof(hf::physics::ModalWall::modes);
  (void)sizeof(hf::physics::ModalWall::direct);
  (void)sizeof(hf::physics::ModalWall::film_w_m2k);
  (void)sizeof(hf::physics::ModalWall::delay_s);
  (void)any<const hf::physics::ModalWall&>().response(any<std::complex<double>>());
  (void)any<const hf::physics::ModalWall&>().capacity_j_m2k(any<const hf::physics::Mode &>());
  (void)hf::physics::whole_wall(any<const hf::physics::Slab &>(), any<double>());
  (void)hf::physics::whole_wall(any<const hf::physics::Slab &>(), any<double>(), any<bool>());
  (void)hf::physics::half_wall(any<const hf::physics::Slab &>(), any<double>(), any<double>());
  (void)hf::physics::crossing_delay_s(any<const hf::physics::Slab &>(), any<double>());
}

#include "models/building/gather.hpp"
void models_building_gather_hpp() {
  { using hf::building::gather_by_zone; }
}

#include "models/building/probes.hpp"
void models_building_probes_hpp() {
  { using hf::building::Quantity; }
  (void)hf::building::Quantity::kOutdoorAirC;
  (void)hf::building::Quantity::kDewPointC;
  (void)hf::building::Quantity::kWetBulbC;
  (void)hf::building::Quantity::kRelativeHumidityPercent;
  (void)hf::building::Quantity::kHumidityRatio;
  (void)hf::building::Quantity::kPressurePa;
  (void)hf::building::Quantity::kOutdoorDensityKgM3;
  (void)hf::building::Quantity::kWindMS;
  (void)hf::building::Quantity::kWindDirectionDeg;
  (void)hf::building::Quantity::kSkyC;
  (void)hf::building::Quantity::kHorizontalInfraredWM2;
  (void)hf::building::Quantity::kDirectNormalWM2;
  (void)hf::building::Quantity::kDiffuseHorizontalWM2;
  (void)hf::building::Quantity::kSunAltitudeDeg;
  (void)hf::building::Quantity::kSunAzimuthDeg;
  (void)hf::building::Quantity::kGroundC;
  (void)hf::building::Quantity::kRain;
  (void)hf::building::Quantity::kScheduleValue;
  (void)hf::building::Quantity::kAirC;
  (void)hf::building::Quantity::kMeanRadiantC;
  (void)hf::building::Quantity::kHeatingW;
  (void)hf::building::Quantity::kCoolingW;
  (void)hf::building::Quantity::kCoilHeatingW;
  (void)hf::building::Quantity::kCoilCoolingW;
  (void)hf::building::Quantity::kZoneOutdoorAirC;
  (void)hf::building::Quantity::kZoneWindMS;
  (void)hf::building::Quantity::kHeatingSetPointC;
  (void)hf::building::Quantity::kCoolingSetPointC;
  (void)hf::building::Quantity::kSystemOutdoorAirKgS;
  (void)hf::building::Quantity::kConvectiveGainW;
  (void)hf::building::Quantity::kSurfaceConvectionW;
  (void)hf::building::Quantity::kMixingW;
  (void)hf::building::Quantity::kOutdoorAirW;
  (void)hf::building::Quantity::kAirStorageW;
  (void)hf::building::Quantity::kInfiltrationKgS;
  (void)hf::building::Quantity::kInfiltrationGainW;
  (void)hf::building::Quantity::kInfiltrationLossW;
  (void)hf::building::Quantity::kVentilationKgS;
  (void)hf::building::Quantity::kVentilationGainW;
  (void)hf::building::Quantity::kVentilationLossW;
  (void)hf::building::Quantity::kMixingGainW;
  (void)hf::building::Quantity::kMixingLossW;
  (void)hf::building::Quantity::kZoneTransmittedSolarW;
  (void)hf::building::Quantity::kInternalGainW;
  (void)hf::building::Quantity::kSolarGainW;
  (void)hf::building::Quantity::kWindowsW;
  (void)hf::building::Quantity::kOuterWallsW;
  (void)hf::building::Quantity::kGroundW;
  (void)hf::building::Quantity::kInnerWallsW;
  (void)hf::building::Quantity::kOccupants;
  (void)hf::building::Quantity::kPeopleTotalW;
  (void)hf::building::Quantity::kPeopleSensibleW;
  (void)hf::building::Quantity::kInsideFaceC;
  (void)hf::building::Quantity::kOutsideFaceC;
  (void)hf::building::Quantity::kInsideFilmWM2K;
  (void)hf::building::Quantity::kInsideConvectionW;
  (void)hf::building::Quantity::kInsideLongWaveW;
  (void)hf::building::Quantity::kInsideSolarW;
  (void)hf::building::Quantity::kInsideGainsW;
  (void)hf::building::Quantity::kInsideConductionW;
  (void)hf::building::Quantity::kOutsideConductionW;
  (void)hf::building::Quantity::kOutsideSolarW;
  (void)hf::building::Quantity::kIncidentSolarWM2;
  (void)hf::building::Quantity::kIncidentBeamWM2;
  (void)hf::building::Quantity::kIncidentSkyWM2;
  (void)hf::building::Quantity::kIncidentGroundWM2;
  (void)hf::building::Quantity::kSunlitShare;
  (void)hf::building::Quantity::kWindowTransmittedSolarW;
  (void)hf::building::Quantity::kWindowGainW;
  (void)hf::building::Quantity::kWindowLossW;
  (void)hf::building::every_method_knows(any<hf::building::Quantity>());
  (void)hf::building::is_of_surface(any<hf::building::Quantity>());
  { using hf::building::Probe; }
  (void)sizeof(hf::building::Probe::quantity);
  (void)sizeof(hf::building::Probe::subject);
  (void)sizeof(hf::building::Probe::part);
  (void)any<const hf::building::Probe&>().operator<=>(any<const hf::building::Probe &>());
  { using hf::building::Probing; }
  (void)sizeof(hf::building::Probing::probes);
  (void)sizeof(hf::building::Probing::slots_per_hour);
}

#include "models/input/calendar.hpp"
void models_input_calendar_hpp() {
  { using hf::input::kSecondsPerDay; }
  { using hf::input::DayType; }
  (void)hf::input::DayType::kSunday;
  (void)hf::input::DayType::kMonday;
  (void)hf::input::DayType::kTuesday;
  (void)hf::input::DayType::kWednesday;
  (void)hf::input::DayType::kThursday;
  (void)hf::input::DayType::kFriday;
  (void)hf::input::DayType::kSaturday;
  (void)hf::input::DayType::kHoliday;
  (void)hf::input::DayType::kCustomDay1;
  (void)hf::input::DayType::kCustomDay2;
  { using hf::input::kDayTypeCount; }
  { using hf::input::DateRule; }
  (void)std::is_void_v<hf::input::DateRule::Kind>;
  (void)hf::input::DateRule::Kind::kFixed;
  (void)hf::input::DateRule::Kind::kNthWeekday;
  (void)hf::input::DateRule::Kind::kLastWeekday;
  (void)sizeof(hf::input::DateRule::kind);
  (void)sizeof(hf::input::DateRule::month);
  (void)sizeof(hf::input::DateRule::number);
  (void)sizeof(hf::input::DateRule::weekday);
  { using hf::input::SpecialDays; }
  (void)sizeof(hf::input::SpecialDays::start);
  (void)sizeof(hf::input::SpecialDays::duration_days);
  (void)sizeof(hf::input::SpecialDays::type);
  { using hf::input::DaylightSaving; }
  (void)sizeof(hf::input::DaylightSaving::start);
  (void)sizeof(hf::input::DaylightSaving::end);
  { using hf::input::RunPeriod; }
  (void)sizeof(hf::input::RunPeriod::name);
  (void)sizeof(hf::input::RunPeriod::line);
  (void)sizeof(hf::input::RunPeriod::begin_month);
  (void)sizeof(hf::input::RunPeriod::begin_day);
  (void)sizeof(hf::input::RunPeriod::end_month);
  (void)sizeof(hf::input::RunPeriod::end_day);
  (void)sizeof(hf::input::RunPeriod::begin_year);
  (void)sizeof(hf::input::RunPeriod::end_year);
  (void)sizeof(hf::input::RunPeriod::first_weekday);
  (void)sizeof(hf::input::RunPeriod::use_weather_holidays);
  (void)sizeof(hf::input::RunPeriod::use_weather_daylight_saving);
  (void)sizeof(hf::input::RunPeriod::move_weekend_holidays);
  (void)sizeof(hf::input::RunPeriod::use_rain);
  (void)sizeof(hf::input::RunPeriod::use_snow);
  { using hf::input::ScheduleDay; }
  (void)sizeof(hf::input::ScheduleDay::date);
  (void)sizeof(hf::input::ScheduleDay::type);
  { using hf::input::Day; }
  (void)sizeof(hf::input::Day::year);
  (void)sizeof(hf::input::Day::month);
  (void)sizeof(hf::input::Day::day);
  (void)sizeof(hf::input::Day::day_of_year);
  (void)sizeof(hf::input::Day::weekday);
  (void)sizeof(hf::input::Day::daylight_saving);
  (void)sizeof(hf::input::Day::today);
  (void)sizeof(hf::input::Day::tomorrow);
  (void)sizeof(hf::input::Day::first_weather_hour);
  (void)hf::input::simulated_days(any<const hf::input::Building &>(), any<const hf::input::RunPeriod &>(), any<const hf::input::Weather &>());
  (void)hf::input::whole_year(any<const hf::input::Building &>());
}

#include "models/input/construction.hpp"
void models_input_construction_hpp() {
  { using hf::input::Roughness; }
  (void)hf::input::Roughness::kVeryRough;
  (void)hf::input::Roughness::kRough;
  (void)hf::input::Roughness::kMediumRough;
  (void)hf::input::Roughness::kMediumSmooth;
  (void)hf::input::Roughness::kSmooth;
  (void)hf::input::Roughness::kVerySmooth;
  { using hf::input::Layer; }
  (void)sizeof(hf::input::Layer::name);
  (void)sizeof(hf::input::Layer::resistance_m2k_w);
  (void)sizeof(hf::input::Layer::thickness_m);
  (void)sizeof(hf::input::Layer::conductivity_w_mk);
  (void)sizeof(hf::input::Layer::density_kg_m3);
  (void)sizeof(hf::input::Layer::specific_heat_j_kgk);
  (void)any<const hf::input::Layer&>().is_massless();
  { using hf::input::Finish; }
  (void)sizeof(hf::input::Finish::roughness);
  (void)sizeof(hf::input::Finish::thermal_absorptance);
  (void)sizeof(hf::input::Finish::solar_absorptance);
  (void)sizeof(hf::input::Finish::visible_absorptance);
  { using hf::input::Optics; }
  (void)sizeof(hf::input::Optics::transmittance);
  (void)sizeof(hf::input::Optics::front_reflectance);
  (void)sizeof(hf::input::Optics::back_reflectance);
  { using hf::input::SpectralPoint; }
  (void)sizeof(hf::input::SpectralPoint::wavelength_um);
  (void)sizeof(hf::input::SpectralPoint::optics);
  { using hf::input::Pane; }
  (void)sizeof(hf::input::Pane::name);
  (void)sizeof(hf::input::Pane::thickness_m);
  (void)sizeof(hf::input::Pane::conductivity_w_mk);
  (void)sizeof(hf::input::Pane::solar);
  (void)sizeof(hf::input::Pane::visible);
  (void)sizeof(hf::input::Pane::spectrum);
  (void)sizeof(hf::input::Pane::infrared_transmittance);
  (void)sizeof(hf::input::Pane::front_emissivity);
  (void)sizeof(hf::input::Pane::back_emissivity);
  (void)sizeof(hf::input::Pane::dirt_factor);
  (void)sizeof(hf::input::Pane::is_diffusing);
  { using hf::input::Gas; }
  (void)sizeof(hf::input::Gas::fraction);
  (void)sizeof(hf::input::Gas::conductivity_w_mk);
  (void)sizeof(hf::input::Gas::viscosity_pa_s);
  (void)sizeof(hf::input::Gas::specific_heat_j_kgk);
  (void)sizeof(hf::input::Gas::molar_mass_g_mol);
  { using hf::input::Gap; }
  (void)sizeof(hf::input::Gap::thickness_m);
  (void)sizeof(hf::input::Gap::gases);
  { using hf::input::SimpleGlazing; }
  (void)sizeof(hf::input::SimpleGlazing::u_factor_w_m2k);
  (void)sizeof(hf::input::SimpleGlazing::solar_heat_gain_coefficient);
  (void)sizeof(hf::input::SimpleGlazing::visible_transmittance);
  { using hf::input::Slats; }
  (void)sizeof(hf::input::Slats::are_horizontal);
  (void)sizeof(hf::input::Slats::width_m);
  (void)sizeof(hf::input::Slats::separation_m);
  (void)sizeof(hf::input::Slats::angle_deg);
  (void)sizeof(hf::input::Slats::min_angle_deg);
  (void)sizeof(hf::input::Slats::max_angle_deg);
  (void)sizeof(hf::input::Slats::beam_solar);
  (void)sizeof(hf::input::Slats::beam_visible);
  { using hf::input::ShadingDevice; }
  (void)std::is_void_v<hf::input::ShadingDevice::Position>;
  (void)hf::input::ShadingDevice::Position::kInterior;
  (void)hf::input::ShadingDevice::Position::kExterior;
  (void)hf::input::ShadingDevice::Position::kBetweenGlass;
  (void)sizeof(hf::input::ShadingDevice::name);
  (void)sizeof(hf::input::ShadingDevice::position);
  (void)sizeof(hf::input::ShadingDevice::gap);
  (void)sizeof(hf::input::ShadingDevice::solar);
  (void)sizeof(hf::input::ShadingDevice::visible);
  (void)sizeof(hf::input::ShadingDevice::infrared_transmittance);
  (void)sizeof(hf::input::ShadingDevice::front_emissivity);
  (void)sizeof(hf::input::ShadingDevice::back_emissivity);
  (void)sizeof(hf::input::ShadingDevice::thickness_m);
  (void)sizeof(hf::input::ShadingDevice::conductivity_w_mk);
  (void)sizeof(hf::input::ShadingDevice::distance_to_glass_m);
  (void)sizeof(hf::input::ShadingDevice::top_opening);
  (void)sizeof(hf::input::ShadingDevice::bottom_opening);
  (void)sizeof(hf::input::ShadingDevice::left_opening);
  (void)sizeof(hf::input::ShadingDevice::right_opening);
  (void)sizeof(hf::input::ShadingDevice::air_permeability);
  (void)sizeof(hf::input::ShadingDevice::slats);
  { using hf::input::Glazing; }
  (void)sizeof(hf::input::Glazing::simple);
  (void)sizeof(hf::input::Glazing::panes);
  (void)sizeof(hf::input::Glazing::gaps);
  (void)sizeof(hf::input::Glazing::device);
  { using hf::input::Construction; }
  (void)std::is_void_v<hf::input::Construction::Kind>;
  (void)hf::input::Construction::Kind::kOpaque;
  (void)hf::input::Construction::Kind::kGlazing;
  (void)hf::input::Construction::Kind::kInfraredTransparent;
  (void)hf::input::Construction::Kind::kAirBoundary;
  (void)sizeof(hf::input::Construction::name);
  (void)sizeof(hf::input::Construction::line);
  (void)sizeof(hf::input::Construction::kind);
  (void)sizeof(hf::input::Construction::layers);
  (void)sizeof(hf::input::Construction::outside);
  (void)sizeof(hf::input::Construction::inside);
  (void)sizeof(hf::input::Construction::glazing);
  { using hf::input::FrameMember; }
  (void)sizeof(hf::input::FrameMember::width_m);
  (void)sizeof(hf::input::FrameMember::outside_projection_m);
  (void)sizeof(hf::input::FrameMember::inside_projection_m);
  (void)sizeof(hf::input::FrameMember::conductance_w_m2k);
  (void)sizeof(hf::input::FrameMember::edge_conductance_ratio);
  (void)sizeof(hf::input::FrameMember::solar_absorptance);
  (void)sizeof(hf::input::FrameMember::visible_absorptance);
  (void)sizeof(hf::input::FrameMember::emissivity);
  { using hf::input::FrameAndDivider; }
  (void)sizeof(hf::input::FrameAndDivider::name);
  (void)sizeof(hf::input::FrameAndDivider::line);
  (void)sizeof(hf::input::FrameAndDivider::frame);
  (void)sizeof(hf::input::FrameAndDivider::divider);
  (void)sizeof(hf::input::FrameAndDivider::divider_is_suspended);
  (void)sizeof(hf::input::FrameAndDivider::horizontal_dividers);
  (void)sizeof(hf::input::FrameAndDivider::vertical_dividers);
  (void)sizeof(hf::input::FrameAndDivider::outside_reveal_absorptance);
  (void)sizeof(hf::input::FrameAndDivider::inside_sill_depth_m);
  (void)sizeof(hf::input::FrameAndDivider::inside_sill_absorptance);
  (void)sizeof(hf::input::FrameAndDivider::inside_reveal_depth_m);
  (void)sizeof(hf::input::FrameAndDivider::inside_reveal_absorptance);
  { using hf::input::ShadingControl; }
  (void)std::is_void_v<hf::input::ShadingControl::Night>;
  (void)hf::input::ShadingControl::Night::kAsByDay;
  (void)hf::input::ShadingControl::Night::kOff;
  (void)hf::input::ShadingControl::Night::kOn;
  (void)hf::input::ShadingControl::Night::kOnIfOutdoorAirBelow;
  (void)hf::input::ShadingControl::Night::kOnIfZoneAirBelow;
  (void)hf::input::ShadingControl::Night::kOnIfHeating;
  (void)std::is_void_v<hf::input::ShadingControl::SlatControl>;
  (void)hf::input::ShadingControl::SlatControl::kFixed;
  (void)hf::input::ShadingControl::SlatControl::kScheduled;
  (void)hf::input::ShadingControl::SlatControl::kBlockBeam;
  (void)sizeof(hf::input::ShadingControl::name);
  (void)sizeof(hf::input::ShadingControl::line);
  (void)sizeof(hf::input::ShadingControl::schedule);
  (void)sizeof(hf::input::ShadingControl::off_by_day);
  (void)sizeof(hf::input::ShadingControl::solar_on_window_above_w_m2);
  (void)sizeof(hf::input::ShadingControl::horizontal_solar_above_w_m2);
  (void)sizeof(hf::input::ShadingControl::outdoor_air_above_c);
  (void)sizeof(hf::input::ShadingControl::zone_air_above_c);
  (void)sizeof(hf::input::ShadingControl::zone_cooling_above_w);
  (void)sizeof(hf::input::ShadingControl::night);
  (void)sizeof(hf::input::ShadingControl::night_setpoint_c);
  (void)sizeof(hf::input::ShadingControl::slat_control);
  (void)sizeof(hf::input::ShadingControl::slat_angle_schedule);
}

#include "models/input/district/table.hpp"
void models_input_district_table_hpp() {
  (void)hf::input::bare_name(any<std::basic_string_view<char>>());
  { using hf::input::TextTable; }
  (void)std::is_void_v<hf::input::TextTable::Names>;
  (void)std::is_void_v<hf::input::TextTable::Row>;
  (void)sizeof(hf::input::TextTable::Row::line);
  (void)sizeof(hf::input::TextTable::Row::cells);
  (void)sizeof(hf::input::TextTable::separator);
  (void)sizeof(hf::input::TextTable::header);
  (void)sizeof(hf::input::TextTable::rows);
  (void)any<const hf::input::TextTable&>().column(any<std::initializer_list<std::basic_string_view<char>>>());
  (void)any<const hf::input::TextTable&>().overflows(any<const hf::input::TextTable::Row &>());
  (void)hf::input::parse_text_table(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>(), any<std::initializer_list<std::basic_string_view<char>>>());
}

#include "models/input/error.hpp"
void models_input_error_hpp() {
  { using hf::input::Problem; }
  (void)sizeof(hf::input::Problem::file);
  (void)sizeof(hf::input::Problem::line);
  (void)sizeof(hf::input::Problem::object);
  (void)sizeof(hf::input::Problem::cause);
  (void)hf::input::to_string(any<const hf::input::Problem &>());
  { using hf::input::InputError; }
  (void)new hf::input::InputError(any<std::vector<hf::input::Problem>>());
  (void)new hf::input::InputError(any<hf::input::Problem>());
  (void)any<const hf::input::InputError&>().problems();
}

#include "models/input/surface.hpp"
void models_input_surface_hpp() {
  { using hf::input::SurfaceClass; }
  (void)hf::input::SurfaceClass::kWall;
  (void)hf::input::SurfaceClass::kRoof;
  (void)hf::input::SurfaceClass::kFloor;
  (void)hf::input::SurfaceClass::kDoor;
  (void)hf::input::SurfaceClass::kWindow;
  (void)hf::input::SurfaceClass::kInternalMass;
  { using hf::input::Boundary; }
  (void)hf::input::Boundary::kOutdoors;
  (void)hf::input::Boundary::kGround;
  (void)hf::input::Boundary::kFcFactorGround;
  (void)hf::input::Boundary::kAdiabatic;
  (void)hf::input::Boundary::kOtherSide;
  (void)hf::input::Boundary::kPartner;
  { using hf::input::Convection; }
  (void)std::is_void_v<hf::input::Convection::Model>;
  (void)hf::input::Convection::Model::kSimple;
  (void)hf::input::Convection::Model::kTarp;
  (void)hf::input::Convection::Model::kDoe2;
  (void)hf::input::Convection::Model::kMowitt;
  (void)hf::input::Convection::Model::kGiven;
  (void)sizeof(hf::input::Convection::model);
  (void)sizeof(hf::input::Convection::schedule);
  { using hf::input::Surface; }
  (void)sizeof(hf::input::Surface::name);
  (void)sizeof(hf::input::Surface::line);
  (void)sizeof(hf::input::Surface::surface_class);
  (void)sizeof(hf::input::Surface::zone);
  (void)sizeof(hf::input::Surface::enclosure);
  (void)sizeof(hf::input::Surface::construction);
  (void)sizeof(hf::input::Surface::base);
  (void)sizeof(hf::input::Surface::vertices);
  (void)sizeof(hf::input::Surface::normal);
  (void)sizeof(hf::input::Surface::centroid);
  (void)sizeof(hf::input::Surface::tilt_deg);
  (void)sizeof(hf::input::Surface::azimuth_deg);
  (void)sizeof(hf::input::Surface::width_m);
  (void)sizeof(hf::input::Surface::height_m);
  (void)sizeof(hf::input::Surface::gross_area_m2);
  (void)sizeof(hf::input::Surface::area_m2);
  (void)sizeof(hf::input::Surface::multiplier);
  (void)sizeof(hf::input::Surface::boundary);
  (void)sizeof(hf::input::Surface::partner);
  (void)sizeof(hf::input::Surface::other_side);
  (void)sizeof(hf::input::Surface::sun_exposed);
  (void)sizeof(hf::input::Surface::wind_exposed);
  (void)sizeof(hf::input::Surface::ground_view_factor);
  (void)sizeof(hf::input::Surface::sky_view_factor);
  (void)sizeof(hf::input::Surface::inside_convection);
  (void)sizeof(hf::input::Surface::outside_convection);
  (void)sizeof(hf::input::Surface::frame);
  (void)sizeof(hf::input::Surface::frame_area_m2);
  (void)sizeof(hf::input::Surface::divider_area_m2);
  (void)sizeof(hf::input::Surface::reveal_depth_m);
  (void)sizeof(hf::input::Surface::shading_control);
  (void)sizeof(hf::input::Surface::shaded_construction);
  { using hf::input::OtherSide; }
  (void)sizeof(hf::input::OtherSide::name);
  (void)sizeof(hf::input::OtherSide::line);
  (void)sizeof(hf::input::OtherSide::film_coefficient_w_m2k);
  (void)sizeof(hf::input::OtherSide::temperature_schedule);
  (void)sizeof(hf::input::OtherSide::schedule_factor);
  (void)sizeof(hf::input::OtherSide::outdoor_air_factor);
  (void)sizeof(hf::input::OtherSide::ground_factor);
  (void)sizeof(hf::input::OtherSide::wind_factor_s_m);
  (void)sizeof(hf::input::OtherSide::zone_air_factor);
  (void)sizeof(hf::input::OtherSide::min_c);
  (void)sizeof(hf::input::OtherSide::max_c);
  { using hf::input::ShadingPolygon; }
  (void)sizeof(hf::input::ShadingPolygon::name);
  (void)sizeof(hf::input::ShadingPolygon::line);
  (void)sizeof(hf::input::ShadingPolygon::vertices);
  (void)sizeof(hf::input::ShadingPolygon::normal);
  (void)sizeof(hf::input::ShadingPolygon::base);
  (void)sizeof(hf::input::ShadingPolygon::transmittance_schedule);
}

#include "models/input/zone.hpp"
void models_input_zone_hpp() {
  { using hf::input::Portion; }
  (void)sizeof(hf::input::Portion::key);
  (void)sizeof(hf::input::Portion::space_type);
  (void)sizeof(hf::input::Portion::amount);
  { using hf::input::Gain; }
  (void)std::is_void_v<hf::input::Gain::Kind>;
  (void)hf::input::Gain::Kind::kLights;
  (void)hf::input::Gain::Kind::kElectric;
  (void)hf::input::Gain::Kind::kGas;
  (void)hf::input::Gain::Kind::kHotWater;
  (void)hf::input::Gain::Kind::kSteam;
  (void)hf::input::Gain::Kind::kOther;
  (void)sizeof(hf::input::Gain::name);
  (void)sizeof(hf::input::Gain::line);
  (void)sizeof(hf::input::Gain::kind);
  (void)sizeof(hf::input::Gain::enclosure);
  (void)sizeof(hf::input::Gain::power_w);
  (void)sizeof(hf::input::Gain::schedule);
  (void)sizeof(hf::input::Gain::convective_fraction);
  (void)sizeof(hf::input::Gain::radiant_fraction);
  (void)sizeof(hf::input::Gain::visible_fraction);
  (void)sizeof(hf::input::Gain::latent_fraction);
  (void)sizeof(hf::input::Gain::lost_fraction);
  (void)sizeof(hf::input::Gain::return_air_fraction);
  (void)sizeof(hf::input::Gain::fuel);
  (void)sizeof(hf::input::Gain::end_use);
  (void)sizeof(hf::input::Gain::portions);
  { using hf::input::People; }
  (void)sizeof(hf::input::People::name);
  (void)sizeof(hf::input::People::line);
  (void)sizeof(hf::input::People::enclosure);
  (void)sizeof(hf::input::People::count);
  (void)sizeof(hf::input::People::schedule);
  (void)sizeof(hf::input::People::activity_schedule);
  (void)sizeof(hf::input::People::radiant_fraction);
  (void)sizeof(hf::input::People::sensible_fraction);
  (void)sizeof(hf::input::People::portions);
  { using hf::input::TemperatureRange; }
  (void)sizeof(hf::input::TemperatureRange::min_schedule);
  (void)sizeof(hf::input::TemperatureRange::max_schedule);
  { using hf::input::OutdoorAirFlow; }
  (void)std::is_void_v<hf::input::OutdoorAirFlow::Formula>;
  (void)hf::input::OutdoorAirFlow::Formula::kDesignFlow;
  (void)hf::input::OutdoorAirFlow::Formula::kLeakageArea;
  (void)hf::input::OutdoorAirFlow::Formula::kFlowCoefficient;
  (void)hf::input::OutdoorAirFlow::Formula::kOpenArea;
  (void)std::is_void_v<hf::input::OutdoorAirFlow::Density>;
  (void)hf::input::OutdoorAirFlow::Density::kOutdoor;
  (void)hf::input::OutdoorAirFlow::Density::kIndoor;
  (void)hf::input::OutdoorAirFlow::Density::kStandard;
  (void)sizeof(hf::input::OutdoorAirFlow::name);
  (void)sizeof(hf::input::OutdoorAirFlow::line);
  (void)sizeof(hf::input::OutdoorAirFlow::is_ventilation);
  (void)sizeof(hf::input::OutdoorAirFlow::formula);
  (void)sizeof(hf::input::OutdoorAirFlow::density);
  (void)sizeof(hf::input::OutdoorAirFlow::schedule);
  (void)sizeof(hf::input::OutdoorAirFlow::flow_m3_s);
  (void)sizeof(hf::input::OutdoorAirFlow::area_m2);
  (void)sizeof(hf::input::OutdoorAirFlow::constant);
  (void)sizeof(hf::input::OutdoorAirFlow::temperature);
  (void)sizeof(hf::input::OutdoorAirFlow::wind);
  (void)sizeof(hf::input::OutdoorAirFlow::wind_squared);
  (void)sizeof(hf::input::OutdoorAirFlow::stack);
  (void)sizeof(hf::input::OutdoorAirFlow::exponent);
  (void)sizeof(hf::input::OutdoorAirFlow::shelter);
  (void)sizeof(hf::input::OutdoorAirFlow::effectiveness);
  (void)sizeof(hf::input::OutdoorAirFlow::discharge);
  (void)sizeof(hf::input::OutdoorAirFlow::opening_azimuth_deg);
  (void)sizeof(hf::input::OutdoorAirFlow::height_m);
  (void)sizeof(hf::input::OutdoorAirFlow::fan_heat_j_m3);
  (void)sizeof(hf::input::OutdoorAirFlow::indoor);
  (void)sizeof(hf::input::OutdoorAirFlow::outdoor);
  (void)sizeof(hf::input::OutdoorAirFlow::min_difference_schedule);
  (void)sizeof(hf::input::OutdoorAirFlow::max_wind_m_s);
  { using hf::input::Mixing; }
  (void)sizeof(hf::input::Mixing::name);
  (void)sizeof(hf::input::Mixing::line);
  (void)sizeof(hf::input::Mixing::source_zone);
  (void)sizeof(hf::input::Mixing::flow_m3_s);
  (void)sizeof(hf::input::Mixing::schedule);
  (void)sizeof(hf::input::Mixing::difference_schedule);
  (void)sizeof(hf::input::Mixing::zone);
  (void)sizeof(hf::input::Mixing::source);
  (void)sizeof(hf::input::Mixing::outdoor);
  { using hf::input::Thermostat; }
  (void)sizeof(hf::input::Thermostat::name);
  (void)sizeof(hf::input::Thermostat::line);
  (void)sizeof(hf::input::Thermostat::heating_schedule);
  (void)sizeof(hf::input::Thermostat::cooling_schedule);
  (void)sizeof(hf::input::Thermostat::radiant_fraction_schedule);
  (void)sizeof(hf::input::Thermostat::cutout_difference_k);
  { using hf::input::IdealCoil; }
  (void)sizeof(hf::input::IdealCoil::availability_schedule);
  (void)sizeof(hf::input::IdealCoil::capacity_w);
  (void)sizeof(hf::input::IdealCoil::max_flow_m3_s);
  (void)sizeof(hf::input::IdealCoil::supply_limit_c);
  { using hf::input::SystemOutdoorAir; }
  (void)sizeof(hf::input::SystemOutdoorAir::fixed_m3_s);
  (void)sizeof(hf::input::SystemOutdoorAir::per_occupant_m3_s);
  (void)sizeof(hf::input::SystemOutdoorAir::takes_largest);
  (void)sizeof(hf::input::SystemOutdoorAir::schedule);
  { using hf::input::IdealSystem; }
  (void)std::is_void_v<hf::input::IdealSystem::Economizer>;
  (void)hf::input::IdealSystem::Economizer::kOff;
  (void)hf::input::IdealSystem::Economizer::kDryBulb;
  (void)hf::input::IdealSystem::Economizer::kEnthalpy;
  (void)sizeof(hf::input::IdealSystem::name);
  (void)sizeof(hf::input::IdealSystem::line);
  (void)sizeof(hf::input::IdealSystem::availability_schedule);
  (void)sizeof(hf::input::IdealSystem::heating);
  (void)sizeof(hf::input::IdealSystem::cooling);
  (void)sizeof(hf::input::IdealSystem::cooling_sensible_heat_ratio);
  (void)sizeof(hf::input::IdealSystem::outdoor_air);
  (void)sizeof(hf::input::IdealSystem::economizer);
  (void)sizeof(hf::input::IdealSystem::heat_recovery_effectiveness);
  { using hf::input::Zone; }
  (void)sizeof(hf::input::Zone::name);
  (void)sizeof(hf::input::Zone::line);
  (void)sizeof(hf::input::Zone::multiplier);
  (void)sizeof(hf::input::Zone::floor_area_m2);
  (void)sizeof(hf::input::Zone::volume_m3);
  (void)sizeof(hf::input::Zone::centroid);
  (void)sizeof(hf::input::Zone::capacitance_multiplier);
  (void)sizeof(hf::input::Zone::surfaces);
  (void)sizeof(hf::input::Zone::gains);
  (void)sizeof(hf::input::Zone::people);
  (void)sizeof(hf::input::Zone::outdoor_air_flows);
  (void)sizeof(hf::input::Zone::mixing);
  (void)sizeof(hf::input::Zone::thermostat);
  (void)sizeof(hf::input::Zone::system);
  { using hf::input::Enclosure; }
  (void)sizeof(hf::input::Enclosure::zones);
  (void)sizeof(hf::input::Enclosure::surfaces);
}

#include "models/methods/network/radiosity.hpp"
void models_methods_network_radiosity_hpp() {
  { using hf::methods::Radiosity; }
  (void)sizeof(hf::methods::Radiosity::kBlock);
  (void)new hf::methods::Radiosity(any<std::span<const hf::physics::EnclosureFace>>(), any<const std::optional<hf::physics::PairAreas> &>());
  (void)any<const hf::methods::Radiosity&>().exchange_m2(any<unsigned long>(), any<unsigned long>());
  (void)any<const hf::methods::Radiosity&>().share_of_gains(any<unsigned long>());
  (void)any<const hf::methods::Radiosity&>().radiate(any<const double *>(), any<double *>());
}

#include "models/input/district/attributes.hpp"
void models_input_district_attributes_hpp() {
  { using hf::input::Property; }
  (void)sizeof(hf::input::Property::name);
  (void)sizeof(hf::input::Property::text);
  { using hf::input::Properties; }
  (void)any<hf::input::Properties&>().add(any<std::basic_string_view<char>>(), any<std::basic_string_view<char>>());
  (void)any<const hf::input::Properties&>().find(any<std::initializer_list<std::basic_string_view<char>>>());
  (void)hf::input::is_building(any<const hf::input::Properties &>());
  (void)hf::input::id_of(any<const hf::input::Properties &>());
  (void)hf::input::read_attributes(any<const hf::input::Properties &>(), any<std::optional<double>>(), any<hf::input::DistrictEntry &>());
}

#include "models/district/journal.hpp"
void models_district_journal_hpp() {
  { using hf::district::kJournalName; }
  { using hf::district::OpenFile; }
  (void)new hf::district::OpenFile(any<std::filesystem::path>());
  (void)any<const hf::district::OpenFile&>().read(any<unsigned long>(), any<unsigned long>());
  (void)any<const hf::district::OpenFile&>().write(any<unsigned long>(), any<std::basic_string_view<char>>());
  (void)any<const hf::district::OpenFile&>().cut(any<unsigned long>());
  (void)any<const hf::district::OpenFile&>().flush();
  (void)any<const hf::district::OpenFile&>().try_lock();
  (void)any<const hf::district::OpenFile&>().path();
  { using hf::district::Journal; }
  (void)new hf::district::Journal(any<const std::filesystem::path &>());
  (void)any<const hf::district::Journal&>().all_inputs();
  (void)any<const hf::district::Journal&>().read(any<const std::basic_string<char> &>());
  (void)any<hf::district::Journal&>().append(any<std::basic_string_view<char>>());
  (void)any<hf::district::Journal&>().close(any<const std::set<std::basic_string<char>> &>());
}

#include "models/district/geometry/clipping.hpp"
void models_district_geometry_clipping_hpp() {
  { using hf::district::ClipOperation; }
  (void)hf::district::ClipOperation::kUnion;
  (void)hf::district::ClipOperation::kIntersection;
  (void)hf::district::ClipOperation::kDifference;
}

#include "models/district/geometry/floor_plan.hpp"
void models_district_geometry_floor_plan_hpp() {
  { using hf::district::kPerimeterDepthM; }
  { using hf::district::FloorPlan; }
  (void)std::is_void_v<hf::district::FloorPlan::Zone>;
  (void)sizeof(hf::district::FloorPlan::Zone::name);
  (void)sizeof(hf::district::FloorPlan::Zone::region);
  (void)sizeof(hf::district::FloorPlan::Zone::share);
  (void)std::is_void_v<hf::district::FloorPlan::Wall>;
  (void)sizeof(hf::district::FloorPlan::Wall::edge);
  (void)sizeof(hf::district::FloorPlan::Wall::zone);
  (void)sizeof(hf::district::FloorPlan::Wall::beyond);
  (void)sizeof(hf::district::FloorPlan::zones);
  (void)sizeof(hf::district::FloorPlan::outer_walls);
  (void)sizeof(hf::district::FloorPlan::partitions);
  (void)hf::district::plan_floor(any<const std::vector<std::vector<hf::district::Vec>> &>());
}

#include "models/methods/sst_building.hpp"
void models_methods_sst_building_hpp() {
  (void)hf::methods::sst_building();
}

#include "models/input/syntax/number_row.hpp"
void models_input_syntax_number_row_hpp() {
  (void)hf::input::number_or_nan(any<std::basic_string_view<char>>());
  { using hf::input::NumberRow; }
  (void)sizeof(hf::input::NumberRow::kMostCells);
  (void)any<hf::input::NumberRow&>().split(any<std::basic_string_view<char>>());
  (void)any<const hf::input::NumberRow&>().size();
  (void)any<const hf::input::NumberRow&>().operator[](any<unsigned long>());
  (void)any<const hf::input::NumberRow&>().head(any<unsigned long>());
  (void)any<hf::input::NumberRow&>().number(any<unsigned long>());
}

#include "models/output/stream_file.hpp"
void models_output_stream_file_hpp() {
  { using hf::output::StreamFile; }
  (void)std::is_void_v<hf::output::StreamFile::Saved>;
  { struct Heir : hf::output::StreamFile::Saved {
    using hf::output::StreamFile::Saved::serialize;
    };
  }
  (void)sizeof(hf::output::StreamFile::Saved::name);
  (void)sizeof(hf::output::StreamFile::Saved::bookmark);
  (void)new hf::output::StreamFile(any<const std::filesystem::path &>());
  (void)any<const hf::output::StreamFile&>().path();
  (void)any<hf::output::StreamFile&>().room(any<unsigned long>());
  (void)any<hf::output::StreamFile&>().advance(any<const char *>());
  (void)any<hf::output::StreamFile&>().append(any<std::basic_string_view<char>>());
  (void)any<hf::output::StreamFile&>().flush();
  (void)any<hf::output::StreamFile&>().finish();
  (void)any<hf::output::StreamFile&>().save();
  (void)any<hf::output::StreamFile&>().resume(any<const std::filesystem::path &>(), any<hf::output::StreamFile::Saved>());
  { using hf::output::write_whole; }
}

#include "models/physics/solar/glazing_optics.hpp"
void models_physics_solar_glazing_optics_hpp() {
  { using hf::physics::LightShares; }
  (void)sizeof(hf::physics::LightShares::transmitted);
  (void)sizeof(hf::physics::LightShares::outer);
  (void)sizeof(hf::physics::LightShares::inner);
  (void)any<const hf::physics::LightShares&>().reflected();
  (void)any<hf::physics::LightShares&>().add(any<const hf::physics::LightShares &>(), any<double>());
  { using hf::physics::OpticalPane; }
  (void)sizeof(hf::physics::OpticalPane::bands);
  (void)sizeof(hf::physics::OpticalPane::inner_share);
  { using hf::physics::Incidence; }
  (void)hf::physics::Incidence::kFront;
  (void)hf::physics::Incidence::kBack;
  { using hf::physics::GlazingOptics; }
  (void)new hf::physics::GlazingOptics();
  (void)new hf::physics::GlazingOptics(any<std::span<const hf::physics::OpticalPane>>());
  (void)any<const hf::physics::GlazingOptics&>().beam(any<hf::physics::Incidence>(), any<double>());
  (void)any<const hf::physics::GlazingOptics&>().diffuse(any<hf::physics::Incidence>());
}

#include "models/physics/solar/shading_device.hpp"
void models_physics_solar_shading_device_hpp() {
  { using hf::physics::Scattering; }
  (void)sizeof(hf::physics::Scattering::direct);
  (void)sizeof(hf::physics::Scattering::transmitted);
  (void)sizeof(hf::physics::Scattering::reflected);
  { using hf::physics::SlatGeometry; }
  (void)sizeof(hf::physics::SlatGeometry::width_m);
  (void)sizeof(hf::physics::SlatGeometry::separation_m);
  (void)sizeof(hf::physics::SlatGeometry::thickness_m);
  (void)sizeof(hf::physics::SlatGeometry::angle_deg);
  (void)hf::physics::blind_beam(any<const hf::physics::SlatGeometry &>(), any<const hf::physics::PaneOptics &>(), any<double>());
  (void)hf::physics::blind_diffuse(any<const hf::physics::SlatGeometry &>(), any<const hf::physics::PaneOptics &>());
  { using hf::physics::VentOpenings; }
  (void)sizeof(hf::physics::VentOpenings::top);
  (void)sizeof(hf::physics::VentOpenings::bottom);
  (void)sizeof(hf::physics::VentOpenings::sides);
  (void)sizeof(hf::physics::VentOpenings::permeability);
  { using hf::physics::VentedGap; }
  (void)sizeof(hf::physics::VentedGap::face_to_gap);
  (void)sizeof(hf::physics::VentedGap::gap_to_air);
  (void)hf::physics::vented_gap(any<const hf::physics::GasGap &>(), any<double>(), any<const hf::physics::VentOpenings &>(), any<double>());
}

#include "models/physics/solar/projection.hpp"
void models_physics_solar_projection_hpp() {
  { using hf::physics::Polygon; }
  { using hf::physics::PlaneFrame; }
  (void)new hf::physics::PlaneFrame(any<std::span<const std::array<double, 3>>>(), any<const std::array<double, 3> &>());
  (void)any<const hf::physics::PlaneFrame&>().direction(any<const std::array<double, 3> &>());
  (void)any<const hf::physics::PlaneFrame&>().position(any<const std::array<double, 3> &>());
  (void)any<const hf::physics::PlaneFrame&>().world(any<const hf::physics::PlanePoint &>());
  (void)any<const hf::physics::PlaneFrame&>().origin();
  (void)any<const hf::physics::PlaneFrame&>().normal();
  (void)any<const hf::physics::PlaneFrame&>().outline(any<std::span<const std::array<double, 3>>>());
  (void)hf::physics::convex_pieces(any<std::span<const std::array<double, 3>>>(), any<const std::array<double, 3> &>());
  (void)hf::physics::ray_slope(any<const std::array<double, 3> &>());
  { using hf::physics::Silhouette; }
  (void)std::is_void_v<hf::physics::Silhouette::Side>;
  (void)hf::physics::Silhouette::Side::kBehind;
  (void)hf::physics::Silhouette::Side::kInFront;
  (void)hf::physics::Silhouette::make(any<std::span<const std::array<double, 3>>>(), any<const hf::physics::PlaneFrame &>(), any<hf::physics::Silhouette::Side>(), any<const hf::physics::PlaneBox &>());
  (void)any<const hf::physics::Silhouette&>().may_hit(any<const hf::physics::PlanePoint &>());
  (void)any<const hf::physics::Silhouette&>().project(any<const hf::physics::PlanePoint &>(), any<hf::physics::Convex &>());
}

#include "models/physics/solar/sun.hpp"
void models_physics_solar_sun_hpp() {
  { using hf::physics::kSunIsUp; }
  { using hf::physics::kLowestCircumsolarSine; }
  { using hf::physics::SolarDate; }
  (void)sizeof(hf::physics::SolarDate::sin_declination);
  (void)sizeof(hf::physics::SolarDate::equation_of_time_h);
  (void)hf::physics::solar_date(any<int>());
  { using hf::physics::SunPath; }
  (void)new hf::physics::SunPath(any<const hf::physics::SolarDate &>(), any<double>(), any<double>(), any<double>());
  (void)std::is_void_v<hf::physics::SunPath::Hour>;
  (void)new hf::physics::SunPath::Hour(any<double>());
  (void)sizeof(hf::physics::SunPath::Hour::cosine);
  (void)sizeof(hf::physics::SunPath::Hour::sine);
  (void)any<const hf::physics::SunPath&>().direction(any<const hf::physics::SunPath::Hour &>());
  { using hf::physics::SkyLight; }
  (void)sizeof(hf::physics::SkyLight::circumsolar);
  (void)sizeof(hf::physics::SkyLight::dome);
  (void)sizeof(hf::physics::SkyLight::horizon);
  (void)hf::physics::perez_sky(any<double>(), any<double>(), any<double>(), any<double>());
}

#include "cluster/worker_process.hpp"
void cluster_worker_process_hpp() {
  { using hf::cluster::WorkerProcess; }
  (void)new hf::cluster::WorkerProcess(any<const std::function<std::basic_string<char> (unsigned long)> &>(), any<std::mutex &>());
  (void)any<hf::cluster::WorkerProcess&>().run(any<unsigned long>(), any<double>(), any<const std::atomic<bool> &>());
}

#include "kernel/devs/wiring.hpp"
void kernel_devs_wiring_hpp() {
  { using hf::devs::wiring::Word; }
  (void)hf::devs::wiring::words_for(any<unsigned long>());
  { using hf::devs::wiring::unpack; }
  { using hf::devs::wiring::pack; }
  { using hf::devs::wiring::Header; }
  (void)sizeof(hf::devs::wiring::Header::arrival);
  (void)sizeof(hf::devs::wiring::Header::serial);
  (void)sizeof(hf::devs::wiring::Header::source);
  (void)sizeof(hf::devs::wiring::Header::target);
  (void)sizeof(hf::devs::wiring::Header::port);
  (void)sizeof(hf::devs::wiring::Header::words);
  (void)sizeof(hf::devs::wiring::Header::lazy);
  (void)sizeof(hf::devs::wiring::Header::anti);
  { using hf::devs::wiring::Message; }
  (void)any<hf::devs::wiring::Message&>().payload();
  (void)any<const hf::devs::wiring::Message&>().payload();
  (void)sizeof(hf::devs::wiring::Message::next);
  (void)sizeof(hf::devs::wiring::Message::header);
  { using hf::devs::wiring::Channel; }
  (void)sizeof(hf::devs::wiring::Channel::ring);
  (void)sizeof(hf::devs::wiring::Channel::floor);
  (void)sizeof(hf::devs::wiring::Channel::head);
  (void)sizeof(hf::devs::wiring::Channel::tail);
  (void)sizeof(hf::devs::wiring::Channel::capacity);
  (void)sizeof(hf::devs::wiring::Channel::port);
  (void)sizeof(hf::devs::wiring::Channel::words);
  (void)any<const hf::devs::wiring::Channel&>().entry(any<unsigned int>());
  (void)any<hf::devs::wiring::Channel&>().push(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::devs::wiring::Channel&>().grow();
  { using hf::devs::wiring::Route; }
  (void)sizeof(hf::devs::wiring::Route::direct);
  (void)sizeof(hf::devs::wiring::Route::delay);
  (void)sizeof(hf::devs::wiring::Route::links);
  (void)sizeof(hf::devs::wiring::Route::link_count);
  (void)sizeof(hf::devs::wiring::Route::observers);
  { using hf::devs::wiring::Binding; }
  (void)sizeof(hf::devs::wiring::Binding::model);
  (void)sizeof(hf::devs::wiring::Binding::routes);
  (void)sizeof(hf::devs::wiring::Binding::channels);
  (void)sizeof(hf::devs::wiring::Binding::channel_count);
  (void)sizeof(hf::devs::wiring::Binding::number);
  (void)sizeof(hf::devs::wiring::Binding::bag);
  (void)sizeof(hf::devs::wiring::Binding::last);
  (void)sizeof(hf::devs::wiring::Binding::messages_sent);
  { using hf::devs::wiring::Dispatcher; }
  { struct Heir : hf::devs::wiring::Dispatcher {
    void send(const hf::devs::wiring::Route &, const unsigned long *, unsigned int) override { std::abort(); }
    void send_to(const hf::devs::wiring::Route &, unsigned long, std::chrono::duration<long, std::ratio<1, 1000000000>>, const unsigned long *, unsigned int) override { std::abort(); }
    void save_head(hf::devs::wiring::Channel &) override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<hf::devs::wiring::Dispatcher&>().send(any<const hf::devs::wiring::Route &>(), any<const unsigned long *>(), any<unsigned int>());
  (void)any<hf::devs::wiring::Dispatcher&>().send_to(any<const hf::devs::wiring::Route &>(), any<unsigned long>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<const unsigned long *>(), any<unsigned int>());
  (void)any<hf::devs::wiring::Dispatcher&>().save_head(any<hf::devs::wiring::Channel &>());
  (void)hf::devs::wiring::refuse_foreign_port(any<const hf::devs::Component &>());
}

#include "models/input/schedule.hpp"
void models_input_schedule_hpp() {
  { using hf::input::Step; }
  (void)sizeof(hf::input::Step::start_s);
  (void)sizeof(hf::input::Step::value);
  (void)any<const hf::input::Step&>().operator<=>(any<const hf::input::Step &>());
  { using hf::input::DayProfile; }
  (void)hf::input::value_at(any<std::span<const hf::input::Step>>(), any<int>());
  { using hf::input::Schedule; }
  (void)std::is_void_v<hf::input::Schedule::Week>;
  (void)sizeof(hf::input::Schedule::name);
  (void)sizeof(hf::input::Schedule::profiles);
  (void)sizeof(hf::input::Schedule::weeks);
  (void)sizeof(hf::input::Schedule::week_of_date);
  (void)sizeof(hf::input::Schedule::follows_daylight_saving);
  (void)any<const hf::input::Schedule&>().profile_index(any<hf::input::ScheduleDay>());
  (void)any<const hf::input::Schedule&>().is_constant();
  (void)any<const hf::input::Schedule&>().min();
  (void)any<const hf::input::Schedule&>().max();
  (void)hf::input::constant_schedule(any<double>());
  (void)hf::input::standard_time_profile(any<const hf::input::Schedule &>(), any<const hf::input::Day &>());
  { using hf::input::Timetable; }
  (void)new hf::input::Timetable();
  (void)new hf::input::Timetable(any<std::span<const hf::input::Schedule>>(), any<std::span<const hf::input::Day>>());
  (void)any<const hf::input::Timetable&>().profile(any<int>(), any<unsigned long>());
}

#include "models/input/syntax/dates.hpp"
void models_input_syntax_dates_hpp() {
  { using hf::input::kDatesPerYear; }
  { using hf::input::kLeapDate; }
  (void)hf::input::is_valid_date(any<int>(), any<int>());
  (void)hf::input::date_index(any<int>(), any<int>());
  (void)hf::input::parse_date(any<std::basic_string_view<char>>());
}

#include "models/input/weather.hpp"
void models_input_weather_hpp() {
  { using hf::input::kRainThresholdMm; }
  { using hf::input::Weather; }
  (void)std::is_void_v<hf::input::Weather::Date>;
  (void)sizeof(hf::input::Weather::Date::year);
  (void)sizeof(hf::input::Weather::Date::month);
  (void)sizeof(hf::input::Weather::Date::day);
  (void)sizeof(hf::input::Weather::file);
  (void)sizeof(hf::input::Weather::place);
  (void)sizeof(hf::input::Weather::location);
  (void)sizeof(hf::input::Weather::dry_bulb_c);
  (void)sizeof(hf::input::Weather::dew_point_c);
  (void)sizeof(hf::input::Weather::relative_humidity);
  (void)sizeof(hf::input::Weather::pressure_pa);
  (void)sizeof(hf::input::Weather::horizontal_infrared_w_m2);
  (void)sizeof(hf::input::Weather::direct_normal_w_m2);
  (void)sizeof(hf::input::Weather::diffuse_horizontal_w_m2);
  (void)sizeof(hf::input::Weather::wind_speed_m_s);
  (void)sizeof(hf::input::Weather::wind_direction_deg);
  (void)sizeof(hf::input::Weather::liquid_precipitation_mm);
  (void)sizeof(hf::input::Weather::is_raining);
  (void)sizeof(hf::input::Weather::has_snow);
  (void)sizeof(hf::input::Weather::dates);
  (void)sizeof(hf::input::Weather::holidays);
  (void)sizeof(hf::input::Weather::daylight_saving);
  (void)sizeof(hf::input::Weather::shallow_ground_c);
  (void)sizeof(hf::input::Weather::warnings);
  (void)sizeof(hf::input::Weather::station);
  (void)hf::input::standard_pressure_pa(any<double>());
  (void)hf::input::read_weather(any<const std::filesystem::path &>());
  (void)hf::input::parse_weather(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>());
}

#include "models/input/syntax/diagnostics.hpp"
void models_input_syntax_diagnostics_hpp() {
  { using hf::input::Diagnostics; }
  (void)sizeof(hf::input::Diagnostics::kMaxProblems);
  (void)new hf::input::Diagnostics(any<std::basic_string<char>>());
  (void)any<hf::input::Diagnostics&>().fail(any<hf::input::Problem>());
  (void)any<hf::input::Diagnostics&>().fail(any<int>(), any<std::basic_string<char>>(), any<std::basic_string<char>>());
  (void)any<hf::input::Diagnostics&>().stop(any<int>(), any<std::basic_string<char>>());
  (void)any<hf::input::Diagnostics&>().warn(any<std::basic_string_view<char>>());
  (void)any<hf::input::Diagnostics&>().warn(any<std::basic_string_view<char>>(), any<std::basic_string<char>>());
  (void)any<hf::input::Diagnostics&>().stop_if_failed();
  (void)any<const hf::input::Diagnostics&>().file();
  (void)any<const hf::input::Diagnostics&>().problem_count();
  (void)any<const hf::input::Diagnostics&>().warnings();
}

#include "models/building/solar/enclosure_face.hpp"
void models_building_solar_enclosure_face_hpp() {
  (void)hf::building::enclosure_face(any<const hf::input::Surface &>(), any<double>(), any<double>());
}

#include "models/input/objects/polygon.hpp"
void models_input_objects_polygon_hpp() {
  { using hf::input::kRadiansPerDegree; }
  (void)hf::input::operator+(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::input::operator-(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::input::operator*(any<double>(), any<const std::array<double, 3> &>());
  (void)hf::input::dot(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::input::cross(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::input::length(any<const std::array<double, 3> &>());
  { using hf::input::Placement; }
  (void)sizeof(hf::input::Placement::turn_deg);
  (void)sizeof(hf::input::Placement::shift);
  (void)any<const hf::input::Placement&>().operator()(any<const std::array<double, 3> &>());
  { using hf::input::Axes; }
  (void)sizeof(hf::input::Axes::right);
  (void)sizeof(hf::input::Axes::up);
  (void)sizeof(hf::input::Axes::out);
  (void)hf::input::axes_of(any<double>(), any<double>());
  (void)hf::input::rectangle(any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
  (void)hf::input::area_vector(any<std::span<const std::array<double, 3>>>());
  (void)hf::input::simplify(any<std::vector<std::array<double, 3>> &>());
  (void)hf::input::measure(any<hf::input::Surface &>());
  (void)hf::input::flip(any<hf::input::Surface &>());
  (void)hf::input::is_hit(any<const hf::input::Surface &>(), any<const std::array<double, 3> &>(), any<const std::array<double, 3> &>());
}

#include "models/district/geometry/surroundings.hpp"
void models_district_geometry_surroundings_hpp() {
  { using hf::district::Prism; }
  (void)sizeof(hf::district::Prism::outline);
  (void)sizeof(hf::district::Prism::height_m);
  (void)sizeof(hf::district::Prism::slack_m);
  { using hf::district::Stretch; }
  (void)sizeof(hf::district::Stretch::edge);
  (void)sizeof(hf::district::Stretch::zone);
  (void)sizeof(hf::district::Stretch::shared_to_m);
  { using hf::district::Screen; }
  (void)sizeof(hf::district::Screen::edge);
  (void)sizeof(hf::district::Screen::height_m);
  { using hf::district::Band; }
  (void)sizeof(hf::district::Band::first);
  (void)sizeof(hf::district::Band::count);
  { using hf::district::Surroundings; }
  (void)sizeof(hf::district::Surroundings::stretches);
  (void)sizeof(hf::district::Surroundings::screens);
  (void)sizeof(hf::district::Surroundings::bands);
  (void)hf::district::survey(any<const hf::district::Prism &>(), any<const hf::district::FloorPlan &>(), any<int>(), any<std::span<const hf::district::Prism>>(), any<bool>());
}

#include "models/physics/solar/window_design.hpp"
void models_physics_solar_window_design_hpp() {
  { using hf::physics::WindowDesign; }
  (void)std::is_void_v<hf::physics::WindowDesign::Pane>;
  (void)sizeof(hf::physics::WindowDesign::Pane::bands);
  (void)sizeof(hf::physics::WindowDesign::Pane::resistance_m2k_w);
  (void)sizeof(hf::physics::WindowDesign::Pane::front_emissivity);
  (void)sizeof(hf::physics::WindowDesign::Pane::back_emissivity);
  (void)std::is_void_v<hf::physics::WindowDesign::Gap>;
  (void)sizeof(hf::physics::WindowDesign::Gap::gases);
  (void)sizeof(hf::physics::WindowDesign::Gap::thickness_m);
  (void)std::is_void_v<hf::physics::WindowDesign::Blind>;
  (void)sizeof(hf::physics::WindowDesign::Blind::slats);
  (void)sizeof(hf::physics::WindowDesign::Blind::beam);
  (void)sizeof(hf::physics::WindowDesign::Blind::is_horizontal);
  (void)std::is_void_v<hf::physics::WindowDesign::Device>;
  (void)sizeof(hf::physics::WindowDesign::Device::panes_in_front);
  (void)sizeof(hf::physics::WindowDesign::Device::solar);
  (void)sizeof(hf::physics::WindowDesign::Device::infrared);
  (void)sizeof(hf::physics::WindowDesign::Device::resistance_m2k_w);
  (void)sizeof(hf::physics::WindowDesign::Device::distance_to_glass_m);
  (void)sizeof(hf::physics::WindowDesign::Device::openings);
  (void)sizeof(hf::physics::WindowDesign::Device::blind);
  (void)sizeof(hf::physics::WindowDesign::panes);
  (void)sizeof(hf::physics::WindowDesign::gaps);
  (void)sizeof(hf::physics::WindowDesign::device);
  (void)sizeof(hf::physics::WindowDesign::tilt_deg);
  (void)sizeof(hf::physics::WindowDesign::height_m);
  (void)sizeof(hf::physics::WindowDesign::width_m);
  (void)sizeof(hf::physics::WindowDesign::edge_factor);
  (void)sizeof(hf::physics::WindowDesign::convection_factor);
  (void)sizeof(hf::physics::WindowDesign::is_diffusing);
}

#include "models/physics/solar/skyline.hpp"
void models_physics_solar_skyline_hpp() {
  { using hf::physics::Caster; }
  (void)sizeof(hf::physics::Caster::kOpaque);
  (void)sizeof(hf::physics::Caster::vertices);
  (void)sizeof(hf::physics::Caster::normal);
  (void)sizeof(hf::physics::Caster::is_sheet);
  (void)sizeof(hf::physics::Caster::transmittance);
  { using hf::physics::Skyline; }
  (void)new hf::physics::Skyline(any<std::span<const hf::physics::Caster>>());
  (void)std::is_void_v<hf::physics::Skyline::Candidate>;
  (void)sizeof(hf::physics::Skyline::Candidate::caster);
  (void)sizeof(hf::physics::Skyline::Candidate::reach);
  (void)any<const hf::physics::Skyline&>().candidates(any<std::span<const std::array<double, 3>>>(), any<const std::array<double, 3> &>());
  (void)any<const hf::physics::Skyline&>().casters();
  (void)std::is_void_v<hf::physics::Skyline::Box>;
  (void)sizeof(hf::physics::Skyline::Box::low);
  (void)sizeof(hf::physics::Skyline::Box::high);
}

#include "models/physics/solar/sun_patches.hpp"
void models_physics_solar_sun_patches_hpp() {
  { using hf::physics::RoomSurface; }
  (void)sizeof(hf::physics::RoomSurface::id);
  (void)sizeof(hf::physics::RoomSurface::normal);
  (void)sizeof(hf::physics::RoomSurface::pieces);
  (void)sizeof(hf::physics::RoomSurface::openings);
  { using hf::physics::SunPatch; }
  (void)sizeof(hf::physics::SunPatch::surface);
  (void)sizeof(hf::physics::SunPatch::area_m2);
  { using hf::physics::SunPatches; }
  (void)new hf::physics::SunPatches(any<std::span<const hf::physics::RoomSurface>>(), any<const hf::physics::PlaneFrame &>(), any<const hf::physics::PlaneBox &>());
  (void)any<hf::physics::SunPatches&>().cast(any<const std::array<double, 3> &>());
  (void)any<hf::physics::SunPatches&>().trace(any<const hf::physics::LitRegion &>(), any<std::vector<hf::physics::SunPatch> &>());
}

#include "kernel/devs/context.hpp"
void kernel_devs_context_hpp() {
  { using hf::devs::Context; }
  { struct Heir : hf::devs::Context {
    using hf::devs::Context::send;
    using hf::devs::Context::send_to;
    using hf::devs::Context::receive;
    using hf::devs::Context::now_;
    using hf::devs::Context::binding_;
    using hf::devs::Context::speculative_;
    };
  }
  (void)any<const hf::devs::Context&>().now();
  (void)any<const hf::devs::Context&>().elapsed();
}

#include "kernel/sync/message_pool.hpp"
void kernel_sync_message_pool_hpp() {
  (void)hf::sync::copy_payload(any<const unsigned long *>(), any<unsigned int>(), any<unsigned long *>());
  { using hf::sync::MessagePool; }
  (void)new hf::sync::MessagePool(any<unsigned int>());
  (void)any<hf::sync::MessagePool&>().make(any<const hf::devs::wiring::Header &>(), any<const unsigned long *>());
  (void)any<hf::sync::MessagePool&>().release(any<hf::devs::wiring::Message *>());
  (void)any<hf::sync::MessagePool&>().release_all(any<hf::devs::wiring::Message *&>());
}

#include "models/input/building.hpp"
void models_input_building_hpp() {
  { using hf::input::WindProfile; }
  (void)sizeof(hf::input::WindProfile::exponent);
  (void)sizeof(hf::input::WindProfile::boundary_layer_m);
  { using hf::input::Site; }
  (void)sizeof(hf::input::Site::location);
  (void)sizeof(hf::input::Site::wind);
  (void)sizeof(hf::input::Site::station_wind);
  (void)sizeof(hf::input::Site::station_wind_height_m);
  (void)sizeof(hf::input::Site::station_temperature_height_m);
  (void)sizeof(hf::input::Site::temperature_gradient_k_m);
  (void)sizeof(hf::input::Site::ground_c);
  (void)sizeof(hf::input::Site::fc_factor_ground_c);
  (void)sizeof(hf::input::Site::ground_reflectance);
  (void)sizeof(hf::input::Site::snow_reflectance_factor);
  (void)sizeof(hf::input::Site::rain_schedule);
  (void)hf::input::fc_factor_ground_c(any<const hf::input::Site &>(), any<const hf::input::Weather &>());
  { using hf::input::SolarDistribution; }
  (void)hf::input::SolarDistribution::kMinimalShadowing;
  (void)hf::input::SolarDistribution::kFullExterior;
  (void)hf::input::SolarDistribution::kFullInteriorAndExterior;
  { using hf::input::SolarSettings; }
  (void)sizeof(hf::input::SolarSettings::distribution);
  (void)sizeof(hf::input::SolarSettings::shadow_update_days);
  (void)sizeof(hf::input::SolarSettings::detailed_sky_diffuse);
  { using hf::input::WarmUp; }
  (void)sizeof(hf::input::WarmUp::min_days);
  (void)sizeof(hf::input::WarmUp::max_days);
  (void)sizeof(hf::input::WarmUp::load_tolerance);
  (void)sizeof(hf::input::WarmUp::temperature_tolerance_k);
  { using hf::input::OutputRequest; }
  (void)std::is_void_v<hf::input::OutputRequest::Frequency>;
  (void)hf::input::OutputRequest::Frequency::kDetailed;
  (void)hf::input::OutputRequest::Frequency::kTimestep;
  (void)hf::input::OutputRequest::Frequency::kHourly;
  (void)hf::input::OutputRequest::Frequency::kDaily;
  (void)hf::input::OutputRequest::Frequency::kMonthly;
  (void)hf::input::OutputRequest::Frequency::kRunPeriod;
  (void)hf::input::OutputRequest::Frequency::kAnnual;
  (void)sizeof(hf::input::OutputRequest::key);
  (void)sizeof(hf::input::OutputRequest::variable);
  (void)sizeof(hf::input::OutputRequest::frequency);
  (void)sizeof(hf::input::OutputRequest::schedule);
  (void)sizeof(hf::input::OutputRequest::line);
  (void)sizeof(hf::input::OutputRequest::schedule_name);
  { using hf::input::MeterRequest; }
  (void)sizeof(hf::input::MeterRequest::name);
  (void)sizeof(hf::input::MeterRequest::frequency);
  (void)sizeof(hf::input::MeterRequest::is_cumulative);
  (void)sizeof(hf::input::MeterRequest::is_for_meter_file_only);
  { using hf::input::FileRequests; }
  (void)sizeof(hf::input::FileRequests::eso);
  (void)sizeof(hf::input::FileRequests::mtr);
  (void)sizeof(hf::input::FileRequests::sql);
  (void)sizeof(hf::input::FileRequests::rdd);
  (void)sizeof(hf::input::FileRequests::mdd);
  (void)sizeof(hf::input::FileRequests::dictionaries_are_idf);
  (void)sizeof(hf::input::FileRequests::dictionaries_are_sorted);
  { using hf::input::InventoryEntry; }
  (void)std::is_void_v<hf::input::InventoryEntry::Treatment>;
  (void)hf::input::InventoryEntry::Treatment::kSimulated;
  (void)hf::input::InventoryEntry::Treatment::kReplaced;
  (void)hf::input::InventoryEntry::Treatment::kNotSimulated;
  (void)hf::input::InventoryEntry::Treatment::kIgnored;
  (void)sizeof(hf::input::InventoryEntry::type);
  (void)sizeof(hf::input::InventoryEntry::count);
  (void)sizeof(hf::input::InventoryEntry::treatment);
  { using hf::input::Building; }
  (void)sizeof(hf::input::Building::file);
  (void)sizeof(hf::input::Building::name);
  (void)sizeof(hf::input::Building::version);
  (void)sizeof(hf::input::Building::steps_per_hour);
  (void)sizeof(hf::input::Building::site);
  (void)sizeof(hf::input::Building::solar);
  (void)sizeof(hf::input::Building::warm_up);
  (void)sizeof(hf::input::Building::run_periods);
  (void)sizeof(hf::input::Building::special_days);
  (void)sizeof(hf::input::Building::daylight_saving);
  (void)sizeof(hf::input::Building::zones);
  (void)sizeof(hf::input::Building::enclosures);
  (void)sizeof(hf::input::Building::surfaces);
  (void)sizeof(hf::input::Building::shading);
  (void)sizeof(hf::input::Building::constructions);
  (void)sizeof(hf::input::Building::frames);
  (void)sizeof(hf::input::Building::shading_controls);
  (void)sizeof(hf::input::Building::other_sides);
  (void)sizeof(hf::input::Building::schedules);
  (void)sizeof(hf::input::Building::outputs);
  (void)sizeof(hf::input::Building::warnings);
  (void)sizeof(hf::input::Building::inventory);
  (void)sizeof(hf::input::Building::meters);
  (void)sizeof(hf::input::Building::files);
  (void)sizeof(hf::input::Building::reported_schedules);
  (void)sizeof(hf::input::Building::digest);
  (void)hf::input::read_building(any<const std::filesystem::path &>());
  (void)hf::input::parse_building(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>());
  (void)hf::input::check_report(any<const hf::input::Building &>());
  (void)hf::input::upper_case(any<std::basic_string_view<char>>());
}

#include "models/input/district/archetypes.hpp"
void models_input_district_archetypes_hpp() {
  { using hf::input::Archetype; }
  (void)std::is_void_v<hf::input::Archetype::Week>;
  (void)sizeof(hf::input::Archetype::name);
  (void)sizeof(hf::input::Archetype::building_types);
  (void)sizeof(hf::input::Archetype::built_until);
  (void)sizeof(hf::input::Archetype::storeys);
  (void)sizeof(hf::input::Archetype::storey_height_m);
  (void)sizeof(hf::input::Archetype::window_to_wall);
  (void)sizeof(hf::input::Archetype::has_heavy_walls);
  (void)sizeof(hf::input::Archetype::wall_u_w_m2k);
  (void)sizeof(hf::input::Archetype::roof_u_w_m2k);
  (void)sizeof(hf::input::Archetype::window_u_w_m2k);
  (void)sizeof(hf::input::Archetype::window_shgc);
  (void)sizeof(hf::input::Archetype::infiltration_l_s_m2);
  (void)sizeof(hf::input::Archetype::ventilation_l_s_m2);
  (void)sizeof(hf::input::Archetype::floor_m2_per_person);
  (void)sizeof(hf::input::Archetype::lights_w_m2);
  (void)sizeof(hf::input::Archetype::equipment_w_m2);
  (void)sizeof(hf::input::Archetype::people);
  (void)sizeof(hf::input::Archetype::lights);
  (void)sizeof(hf::input::Archetype::equipment);
  (void)sizeof(hf::input::Archetype::heating_c);
  (void)sizeof(hf::input::Archetype::cooling_c);
  { using hf::input::Archetypes; }
  (void)hf::input::Archetypes::built_in_csv();
  (void)new hf::input::Archetypes(any<std::basic_string_view<char>>(), any<const std::basic_string<char> &>());
  (void)any<const hf::input::Archetypes&>().choose(any<std::basic_string_view<char>>(), any<std::optional<int>>(), any<std::vector<std::basic_string<char>> &>());
}

#include "models/input/objects/schedule_algebra.hpp"
void models_input_objects_schedule_algebra_hpp() {
  { using hf::input::kStairS; }
  (void)hf::input::add_step(any<std::vector<hf::input::Step> &>(), any<int>(), any<double>());
  (void)hf::input::normalized(any<const hf::input::Schedule &>());
  (void)hf::input::combine(any<std::span<const hf::input::Schedule *const>>(), any<const std::function<double (std::span<const double>)> &>());
  (void)hf::input::transform(any<const hf::input::Schedule &>(), any<const std::function<double (double)> &>());
  (void)hf::input::is_ever_on_in_a_week(any<const hf::input::Schedule &>());
}

#include "models/building/climate.hpp"
void models_building_climate_hpp() {
  { using hf::building::Outdoors; }
  (void)sizeof(hf::building::Outdoors::air_c);
  (void)sizeof(hf::building::Outdoors::air_emission_w_m2);
  (void)sizeof(hf::building::Outdoors::sky_emission_w_m2);
  (void)sizeof(hf::building::Outdoors::wet_bulb_depression_k);
  (void)sizeof(hf::building::Outdoors::wind_m_s);
  (void)sizeof(hf::building::Outdoors::windward_wind);
  (void)sizeof(hf::building::Outdoors::leeward_wind);
  (void)sizeof(hf::building::Outdoors::root_wind);
  (void)sizeof(hf::building::Outdoors::wind_from_east);
  (void)sizeof(hf::building::Outdoors::wind_from_north);
  (void)sizeof(hf::building::Outdoors::heat_capacity_j_m3k);
  (void)sizeof(hf::building::Outdoors::specific_heat_j_kgk);
  { using hf::building::StepWeather; }
  (void)sizeof(hf::building::StepWeather::mean);
  (void)sizeof(hf::building::StepWeather::end);
  (void)sizeof(hf::building::StepWeather::is_raining);
  { using hf::building::NodeWeights; }
  { using hf::building::kWholeHour; }
  (void)hf::building::node_weights(any<float>(), any<float>());
  { using hf::building::Climate; }
  (void)new hf::building::Climate(any<const hf::input::Weather &>(), any<std::span<const hf::input::Day>>(), any<bool>());
  (void)new hf::building::Climate(any<const hf::input::Weather &>(), any<std::span<const hf::input::Day>>(), any<bool>(), any<const hf::input::Schedule *>());
  (void)any<const hf::building::Climate&>().during(any<unsigned long>(), any<unsigned long>(), any<const std::array<hf::building::OverStep<float>, 3> &>());
  (void)any<const hf::building::Climate&>().during(any<unsigned long>(), any<unsigned long>());
}

#include "models/input/syntax/document.hpp"
void models_input_syntax_document_hpp() {
  { using hf::input::Range; }
  (void)sizeof(hf::input::Range::min);
  (void)sizeof(hf::input::Range::max);
  (void)sizeof(hf::input::Range::excludes_min);
  { using hf::input::kPositive; }
  { using hf::input::kNotNegative; }
  { using hf::input::kFraction; }
  { using hf::input::kTemperatureC; }
  { using hf::input::Slice; }
  (void)sizeof(hf::input::Slice::offset);
  (void)sizeof(hf::input::Slice::size);
  { using hf::input::ObjectType; }
  (void)std::is_void_v<hf::input::ObjectType::Record>;
  (void)sizeof(hf::input::ObjectType::Record::line);
  (void)sizeof(hf::input::ObjectType::Record::offset);
  (void)sizeof(hf::input::ObjectType::Record::first_field);
  (void)sizeof(hf::input::ObjectType::Record::field_count);
  (void)sizeof(hf::input::ObjectType::name);
  (void)sizeof(hf::input::ObjectType::layout);
  (void)sizeof(hf::input::ObjectType::records);
  { using hf::input::Object; }
  (void)new hf::input::Object(any<const hf::input::Document &>(), any<const hf::input::ObjectType &>(), any<const hf::input::ObjectType::Record &>());
  (void)any<const hf::input::Object&>().type();
  (void)any<const hf::input::Object&>().name();
  (void)any<const hf::input::Object&>().line();
  (void)any<const hf::input::Object&>().label();
  (void)any<const hf::input::Object&>().has_key(any<std::basic_string_view<char>>());
  (void)any<const hf::input::Object&>().operator[](any<std::basic_string_view<char>>());
  (void)any<const hf::input::Object&>().from(any<std::basic_string_view<char>>());
  (void)any<const hf::input::Object&>().fail(any<std::basic_string<char>>());
  (void)any<const hf::input::Object&>().warn(any<std::basic_string_view<char>>());
  (void)any<const hf::input::Object&>().operator<(any<const hf::input::Object &>());
  { using hf::input::Field; }
  { struct Heir : hf::input::Field {
    using hf::input::Field::choice;
    using hf::input::Field::find_in;
    };
  }
  (void)new hf::input::Field(any<const hf::input::Object &>(), any<unsigned long>(), any<std::basic_string_view<char>>());
  (void)any<const hf::input::Field&>().text();
  (void)any<const hf::input::Field&>().empty();
  (void)any<const hf::input::Field&>().is(any<std::basic_string_view<char>>());
  (void)any<const hf::input::Field&>().is_automatic();
  (void)any<const hf::input::Field&>().object();
  (void)any<const hf::input::Field&>().next();
  (void)any<const hf::input::Field&>().next(any<unsigned long>());
  (void)any<const hf::input::Field&>().number();
  (void)any<const hf::input::Field&>().number(any<hf::input::Range>());
  (void)any<const hf::input::Field&>().number_or(any<double>());
  (void)any<const hf::input::Field&>().number_or(any<double>(), any<hf::input::Range>());
  (void)any<const hf::input::Field&>().number_if_given();
  (void)any<const hf::input::Field&>().number_if_given(any<hf::input::Range>());
  (void)any<const hf::input::Field&>().integer(any<int>(), any<int>());
  (void)any<const hf::input::Field&>().integer_or(any<int>(), any<int>(), any<int>());
  (void)any<const hf::input::Field&>().yes_or(any<bool>());
  (void)any<const hf::input::Field&>().fail(any<std::basic_string_view<char>>());
  { using hf::input::Document; }
  (void)sizeof(hf::input::Document::kMaxTypes);
  (void)sizeof(hf::input::Document::kMaxObjects);
  (void)sizeof(hf::input::Document::kMaxFields);
  (void)new hf::input::Document(any<std::basic_string<char>>(), any<hf::input::Diagnostics &>());
  (void)any<const hf::input::Document&>().all(any<std::basic_string_view<char>>());
  (void)any<const hf::input::Document&>().by_name(any<std::basic_string_view<char>>());
  (void)any<const hf::input::Document&>().single(any<std::basic_string_view<char>>());
  (void)any<const hf::input::Document&>().types();
  (void)any<const hf::input::Document&>().version();
  (void)any<const hf::input::Document&>().diagnostics();
  { using hf::input::register_name; }
}

#include "models/physics/solar/window_heat.hpp"
void models_physics_solar_window_heat_hpp() {
  (void)hf::physics::nominal_room_convection_w_m2k(any<double>());
  { using hf::physics::kNominalBlackWM2K; }
  { using hf::physics::WindowHeat; }
  (void)std::is_void_v<hf::physics::WindowHeat::Face>;
  (void)sizeof(hf::physics::WindowHeat::Face::emissivity);
  (void)sizeof(hf::physics::WindowHeat::Face::convection_factor);
  (void)sizeof(hf::physics::WindowHeat::resistance);
  (void)sizeof(hf::physics::WindowHeat::outer);
  (void)sizeof(hf::physics::WindowHeat::inner);
  (void)sizeof(hf::physics::WindowHeat::pane_inner_shares);
  (void)sizeof(hf::physics::WindowHeat::device_inner_share);
  (void)hf::physics::window_heat(any<const hf::physics::WindowDesign &>());
}

#include "models/physics/solar/shadows.hpp"
void models_physics_solar_shadows_hpp() {
  { using hf::physics::Shadows; }
  (void)new hf::physics::Shadows(any<const hf::physics::Skyline &>(), any<std::span<const std::array<double, 3>>>(), any<const std::array<double, 3> &>());
  (void)any<const hf::physics::Shadows&>().frame();
  (void)any<const hf::physics::Shadows&>().are_possible();
  (void)any<hf::physics::Shadows&>().cast(any<const std::array<double, 3> &>(), any<std::span<const double>>());
  (void)any<const hf::physics::Shadows&>().slope();
  (void)any<const hf::physics::Shadows&>().are_present();
  (void)any<const hf::physics::Shadows&>().light(any<std::span<const hf::physics::Convex>>(), any<double>(), any<hf::physics::LitRegion &>());
  { using hf::physics::SkyPatch; }
  (void)sizeof(hf::physics::SkyPatch::direction);
  (void)sizeof(hf::physics::SkyPatch::solid_angle_sr);
  (void)sizeof(hf::physics::SkyPatch::is_at_horizon);
  (void)hf::physics::sky_patches();
}

#include "kernel/devs/atomic.hpp"
void kernel_devs_atomic_hpp() {
  { using hf::devs::Atomic; }
}

#include "kernel/sync/inbox.hpp"
void kernel_sync_inbox_hpp() {
  { using hf::sync::Inbox; }
  (void)new hf::sync::Inbox();
  (void)any<const hf::sync::Inbox&>().first_time();
  (void)any<hf::sync::Inbox&>().push(any<hf::devs::wiring::Message *>());
  (void)any<hf::sync::Inbox&>().pop();
  (void)any<hf::sync::Inbox&>().remove(any<const hf::devs::wiring::Header &>());
  (void)any<const hf::sync::Inbox&>().messages();
  (void)any<const hf::sync::Inbox&>().prefetch_entries();
  (void)any<const hf::sync::Inbox&>().prefetch_first();
}

#include "kernel/sync/outboxes.hpp"
void kernel_sync_outboxes_hpp() {
  { using hf::sync::Batch; }
  { using hf::sync::kHeaderWords; }
  (void)hf::sync::append(any<std::vector<unsigned long> &>(), any<const hf::devs::wiring::Header &>(), any<const unsigned long *>());
  { using hf::sync::for_each_message; }
  { using hf::sync::Outboxes; }
  { struct Heir : hf::sync::Outboxes {
    using hf::sync::Outboxes::flush;
    };
  }
  (void)new hf::sync::Outboxes(any<unsigned long>());
  (void)any<hf::sync::Outboxes&>().add(any<unsigned int>(), any<const hf::devs::wiring::Header &>(), any<const unsigned long *>(), any<bool>());
  (void)any<hf::sync::Outboxes&>().take_earliest();
}

#include "models/building/results.hpp"
void models_building_results_hpp() {
  { using hf::building::kHoursPerDay; }
  { using hf::building::ZoneHour; }
  (void)sizeof(hf::building::ZoneHour::air_c);
  (void)sizeof(hf::building::ZoneHour::mean_radiant_c);
  (void)sizeof(hf::building::ZoneHour::heating_w);
  (void)sizeof(hf::building::ZoneHour::cooling_w);
  (void)sizeof(hf::building::ZoneHour::coil_heating_w);
  (void)sizeof(hf::building::ZoneHour::coil_cooling_w);
  { using hf::building::DayResults; }
  (void)sizeof(hf::building::DayResults::day);
  (void)sizeof(hf::building::DayResults::next_day);
  (void)sizeof(hf::building::DayResults::outdoor_air_c);
  (void)sizeof(hf::building::DayResults::zones);
  (void)sizeof(hf::building::DayResults::probed);
  { using hf::building::ResultSink; }
  { struct Heir : hf::building::ResultSink {
    void add(const hf::building::DayResults &) override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<hf::building::ResultSink&>().add(any<const hf::building::DayResults &>());
  { using hf::building::RunReport; }
  (void)sizeof(hf::building::RunReport::engine);
  (void)sizeof(hf::building::RunReport::instruction_set);
  (void)sizeof(hf::building::RunReport::ranks);
  (void)sizeof(hf::building::RunReport::threads);
  (void)sizeof(hf::building::RunReport::logical_processes);
  (void)sizeof(hf::building::RunReport::quantum_k);
  (void)sizeof(hf::building::RunReport::warm_up_days);
  (void)sizeof(hf::building::RunReport::events);
  (void)sizeof(hf::building::RunReport::zone_steps);
  (void)sizeof(hf::building::RunReport::messages);
  (void)sizeof(hf::building::RunReport::rollbacks);
  (void)sizeof(hf::building::RunReport::energy_balance_error);
  (void)sizeof(hf::building::RunReport::warnings);
  (void)sizeof(hf::building::RunReport::worker_of_zone);
}

#include "models/building/solar/sunlight.hpp"
void models_building_solar_sunlight_hpp() {
  { using hf::building::kSolarNodesPerDay; }
  { using hf::building::kSolarNodeSeconds; }
  { using hf::building::SolarNode; }
  (void)sizeof(hf::building::SolarNode::beam);
  (void)sizeof(hf::building::SolarNode::circumsolar);
  (void)sizeof(hf::building::SolarNode::dome);
  (void)sizeof(hf::building::SolarNode::horizon);
  (void)sizeof(hf::building::SolarNode::ground);
  (void)sizeof(hf::building::SolarNode::row);
  (void)sizeof(hf::building::SolarNode::sun_is_up);
  { using hf::building::SolarNodes; }
  (void)new hf::building::SolarNodes(any<std::span<const hf::building::SolarNode>>(), any<std::span<const unsigned int>>());
  (void)any<const hf::building::SolarNodes&>().size();
  (void)any<const hf::building::SolarNodes&>().operator[](any<unsigned long>());
  (void)any<const hf::building::SolarNodes&>().of_hour(any<unsigned long>(), any<unsigned long>());
  { using hf::building::MeanSun; }
  (void)sizeof(hf::building::MeanSun::direction);
  (void)sizeof(hf::building::MeanSun::first_day);
  (void)sizeof(hf::building::MeanSun::second_of_day);
  { using hf::building::Sunlight; }
  (void)sizeof(hf::building::Sunlight::distinct_nodes);
  (void)sizeof(hf::building::Sunlight::first_of_day);
  (void)sizeof(hf::building::Sunlight::suns);
  (void)any<const hf::building::Sunlight&>().nodes();
  (void)hf::building::sunlight_settings(any<const hf::input::Building &>(), any<bool>());
  (void)hf::building::sunlight(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<std::span<const hf::input::Day>>(), any<bool>());
}

#include "models/building/solar/window_designs.hpp"
void models_building_solar_window_designs_hpp() {
  (void)hf::building::slat_angle_deg(any<const hf::input::Building &>(), any<const hf::input::Surface &>(), any<const hf::input::ShadingDevice &>());
  (void)hf::building::window_design(any<const hf::input::Glazing &>(), any<double>());
}

#include "models/methods/network/view_factors.hpp"
void models_methods_network_view_factors_hpp() {
  (void)hf::methods::exact_view_areas(any<const hf::input::Building &>(), any<std::span<const int>>());
}

#include "models/output/setting.hpp"
void models_output_setting_hpp() {
  { using hf::output::Setting; }
  (void)sizeof(hf::output::Setting::building);
  (void)sizeof(hf::output::Setting::weather);
  (void)sizeof(hf::output::Setting::periods);
  (void)any<const hf::output::Setting&>().period_name(any<unsigned long>());
  (void)hf::output::program_name();
  (void)hf::output::time_of_writing();
  (void)hf::output::version_statement();
  (void)hf::output::one_line(any<std::basic_string<char>>());
  (void)hf::output::one_field(any<std::basic_string<char>>());
}

#include "models/district/city.hpp"
void models_district_city_hpp() {
  { using hf::district::LocalMap; }
  (void)std::is_void_v<hf::district::LocalMap::Space>;
  (void)new hf::district::LocalMap();
  (void)new hf::district::LocalMap(any<const std::array<double, 2> &>());
  (void)hf::district::LocalMap::in_space(any<const std::array<double, 2> &>());
  (void)any<const hf::district::LocalMap&>().in_space(any<hf::district::Vec>());
  (void)any<const hf::district::LocalMap&>().on_map(any<const std::array<double, 3> &>());
  { using hf::district::Block; }
  (void)sizeof(hf::district::Block::map);
  (void)sizeof(hf::district::Block::prism);
  (void)sizeof(hf::district::Block::footprint_m2);
  (void)sizeof(hf::district::Block::storeys);
  (void)sizeof(hf::district::Block::basements);
  (void)sizeof(hf::district::Block::archetype);
  (void)any<const hf::district::Block&>().floor_area_m2();
  { using hf::district::City; }
  (void)new hf::district::City(any<std::vector<hf::input::DistrictEntry> &>(), any<const hf::input::Archetypes &>());
  (void)any<const hf::district::City&>().block(any<unsigned long>());
  (void)any<const hf::district::City&>().neighbours(any<unsigned long>());
}

#include "models/district/idf_fabric.hpp"
void models_district_idf_fabric_hpp() {
  (void)hf::district::settings_idf(any<std::basic_string_view<char>>(), any<const hf::input::Weather &>());
  (void)hf::district::archetype_idf(any<const hf::input::Archetype &>());
}

#include "models/input/objects/materials.hpp"
void models_input_objects_materials_hpp() {
  { using hf::input::OpaqueMaterial; }
  (void)sizeof(hf::input::OpaqueMaterial::layer);
  (void)sizeof(hf::input::OpaqueMaterial::finish);
  (void)sizeof(hf::input::OpaqueMaterial::is_infrared_transparent);
  { using hf::input::Material; }
  (void)hf::input::read_materials(any<const hf::input::Document &>());
}

#include "models/input/objects/schedule_book.hpp"
void models_input_objects_schedule_book_hpp() {
  { using hf::input::ScheduleBook; }
  (void)new hf::input::ScheduleBook(any<const hf::input::Document &>(), any<std::vector<hf::input::Schedule> &>());
  (void)any<hf::input::ScheduleBook&>().values(any<const hf::input::Field &>());
  (void)any<hf::input::ScheduleBook&>().all();
  (void)any<hf::input::ScheduleBook&>().use(any<const hf::input::Field &>());
  (void)any<hf::input::ScheduleBook&>().use_or(any<const hf::input::Field &>(), any<double>());
  (void)any<hf::input::ScheduleBook&>().use_if_given(any<const hf::input::Field &>());
  (void)any<hf::input::ScheduleBook&>().constant(any<double>());
  (void)any<hf::input::ScheduleBook&>().add(any<const hf::input::Schedule &>());
}

#include "models/physics/solar/window_optics.hpp"
void models_physics_solar_window_optics_hpp() {
  { using hf::physics::WindowOptics; }
  (void)new hf::physics::WindowOptics(any<const hf::physics::WindowDesign &>(), any<const hf::physics::WindowHeat &>());
  (void)std::is_void_v<hf::physics::WindowOptics::Beam>;
  (void)sizeof(hf::physics::WindowOptics::Beam::all);
  (void)sizeof(hf::physics::WindowOptics::Beam::direct);
  (void)any<const hf::physics::WindowOptics&>().beam(any<const std::array<double, 3> &>());
  (void)any<const hf::physics::WindowOptics&>().from_sky();
  (void)any<const hf::physics::WindowOptics&>().from_ground();
  (void)any<const hf::physics::WindowOptics&>().from_room();
  (void)any<const hf::physics::WindowOptics&>().beam_from_room(any<double>());
}

#include "kernel/devs/operations.hpp"
void kernel_devs_operations_hpp() {
  { using hf::devs::Operations; }
  (void)std::is_void_v<hf::devs::Operations::Transition>;
  (void)sizeof(hf::devs::Operations::internal);
  (void)sizeof(hf::devs::Operations::external);
  (void)sizeof(hf::devs::Operations::confluent);
  (void)sizeof(hf::devs::Operations::output);
  (void)sizeof(hf::devs::Operations::time_advance);
  (void)sizeof(hf::devs::Operations::create);
  (void)sizeof(hf::devs::Operations::clone);
  (void)sizeof(hf::devs::Operations::assign);
  (void)sizeof(hf::devs::Operations::destroy);
  (void)sizeof(hf::devs::Operations::save);
  (void)sizeof(hf::devs::Operations::load);
  (void)sizeof(hf::devs::Operations::footprint);
  (void)sizeof(hf::devs::Operations::reversible);
  (void)sizeof(hf::devs::Operations::handles_input);
}

#include "kernel/qss/embedding.hpp"
void kernel_qss_embedding_hpp() {
  { using hf::qss::Segment; }
  (void)sizeof(hf::qss::Segment::value);
  (void)sizeof(hf::qss::Segment::slope);
  (void)sizeof(hf::qss::Segment::curve);
  (void)any<const hf::qss::Segment&>().series();
  { using hf::qss::Layout; }
  (void)sizeof(hf::qss::Layout::initial);
  (void)sizeof(hf::qss::Layout::inputs);
  (void)sizeof(hf::qss::Layout::outputs);
  (void)sizeof(hf::qss::Layout::guards);
  (void)sizeof(hf::qss::Layout::zeno_span);
  { using hf::qss::Trajectories; }
  (void)sizeof(hf::qss::Trajectories::x);
  (void)sizeof(hf::qss::Trajectories::u);
  (void)sizeof(hf::qss::Trajectories::t);
  { using hf::qss::Instant; }
  { struct Heir : hf::qss::Instant {
    using hf::qss::Instant::send;
    using hf::qss::Instant::receive;
    };
  }
  (void)sizeof(hf::qss::Instant::x);
  (void)sizeof(hf::qss::Instant::u);
  (void)any<const hf::qss::Instant&>().now();
  (void)any<const hf::qss::Instant&>().set_timer(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  { using hf::qss::Embedding; }
  { struct Heir : hf::qss::Embedding {
    void evaluate(hf::qss::Embedding::Part, const hf::qss::Trajectories &, const void *, std::span<hf::qss::Taylor>) const override { std::abort(); }
    void react(hf::qss::Embedding::Cause, unsigned long, const hf::qss::Instant &, void *) const override { std::abort(); }
    using hf::qss::Embedding::Signal;
    using hf::qss::Embedding::Guard;
    using hf::qss::Embedding::Core;
    using hf::qss::Embedding::Part;
    using hf::qss::Embedding::Cause;
    using hf::qss::Embedding::initial_core;
    using hf::qss::Embedding::transition;
    };
  }
  (void)sizeof(hf::qss::Embedding::signal_in);
  (void)sizeof(hf::qss::Embedding::signal_out);
}

#include "models/examples/player.hpp"

#include "models/scripting/adaptors.hpp"
void models_scripting_adaptors_hpp() {
  { using hf::scripting::ToLua; }
  { struct Heir : hf::scripting::ToLua<double> {
    using hf::scripting::ToLua<double>::State;
    using hf::scripting::ToLua<double>::in;
    using hf::scripting::ToLua<double>::out;
    using hf::scripting::ToLua<double>::external;
    };
  }
  { using hf::scripting::ToNumber; }
  (void)std::is_void_v<hf::scripting::ToNumber::State>;
  (void)std::is_void_v<hf::scripting::ToNumber::Check>;
  (void)new hf::scripting::ToNumber(any<std::basic_string<char>>(), any<bool (*)(double)>());
  (void)any<const hf::scripting::ToNumber&>().external(any<hf::scripting::ToNumber::State &>(), any<hf::devs::Context &>());
  (void)sizeof(hf::scripting::ToNumber::in);
  (void)sizeof(hf::scripting::ToNumber::out);
}

#include "kernel/sync/exchange.hpp"
void kernel_sync_exchange_hpp() {
  { using hf::sync::Exchange; }
  (void)std::is_void_v<hf::sync::Exchange::Verdict>;
  (void)sizeof(hf::sync::Exchange::Verdict::gvt);
  (void)sizeof(hf::sync::Exchange::Verdict::failure);
  (void)new hf::sync::Exchange(any<unsigned int>(), any<hf::sync::Transport &>());
  (void)any<hf::sync::Exchange&>().post(any<unsigned int>(), any<std::vector<unsigned long> &>());
  (void)any<hf::sync::Exchange&>().collect(any<unsigned int>(), any<std::vector<unsigned long> &>());
  (void)any<hf::sync::Exchange&>().report(any<const hf::sync::Exchange::Verdict &>());
  (void)any<const hf::sync::Exchange&>().finished_rounds();
  (void)any<const hf::sync::Exchange&>().verdict();
  (void)any<hf::sync::Exchange&>().pump();
  (void)any<hf::sync::Exchange&>().discard_traffic();
}

#include "models/building/probing/site_probes.hpp"
void models_building_probing_site_probes_hpp() {
  (void)hf::building::probe_day(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::building::Probing &>(), any<const hf::building::DayResults &>(), any<const hf::input::Day &>(), any<bool>(), any<std::span<float>>());
  (void)hf::building::check_probing(any<const hf::input::Building &>(), any<const hf::building::Probing &>(), any<bool>());
}

#include "models/building/simulate.hpp"
void models_building_simulate_hpp() {
  { using hf::building::kDefaultQuantumK; }
  { using hf::building::kLeastQuantumK; }
  { using hf::building::kMostQuantumK; }
  { using hf::building::Checkpointing; }
  (void)sizeof(hf::building::Checkpointing::folder);
  (void)sizeof(hf::building::Checkpointing::restart_from);
  (void)sizeof(hf::building::Checkpointing::every_days);
  (void)sizeof(hf::building::Checkpointing::model_digest);
  (void)sizeof(hf::building::Checkpointing::must_stop);
  (void)sizeof(hf::building::Checkpointing::save_results);
  (void)sizeof(hf::building::Checkpointing::resume_results);
  { using hf::building::RunOptions; }
  (void)sizeof(hf::building::RunOptions::quantum_k);
  (void)sizeof(hf::building::RunOptions::whole_year);
  (void)sizeof(hf::building::RunOptions::engine);
  (void)sizeof(hf::building::RunOptions::threads);
  (void)sizeof(hf::building::RunOptions::transport);
  (void)sizeof(hf::building::RunOptions::instruction_set);
  (void)sizeof(hf::building::RunOptions::on_progress);
  (void)sizeof(hf::building::RunOptions::checkpointing);
  (void)sizeof(hf::building::RunOptions::method);
  (void)sizeof(hf::building::RunOptions::controller);
  (void)sizeof(hf::building::RunOptions::probing);
  (void)sizeof(hf::building::RunOptions::site_tables);
  { using hf::building::Method; }
  { struct Heir : hf::building::Method {
    hf::building::RunReport simulate(const hf::input::Building &, const hf::input::Weather &, const hf::building::RunOptions &, hf::building::ResultSink &) const override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<const hf::building::Method&>().simulate(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::building::RunOptions &>(), any<hf::building::ResultSink &>());
  (void)hf::building::model_warnings(any<const hf::input::Building &>());
  (void)hf::building::periods_to_run(any<const hf::input::Building &>(), any<const hf::building::RunOptions &>());
  (void)hf::building::simulate(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::building::RunOptions &>(), any<hf::building::ResultSink &>());
}

#include "models/building/warm_up.hpp"
void models_building_warm_up_hpp() {
  { using hf::building::WarmUp; }
  { struct Heir : hf::building::WarmUp {
    using hf::building::WarmUp::serialize;
    };
  }
  (void)new hf::building::WarmUp(any<const hf::input::WarmUp &>());
  (void)any<hf::building::WarmUp&>().add_day(any<std::span<const std::array<hf::building::ZoneHour, 24>>>());
  (void)any<const hf::building::WarmUp&>().days();
  (void)any<const hf::building::WarmUp&>().has_converged();
  (void)any<const hf::building::WarmUp&>().is_over();
}

#include "models/output/summary.hpp"
void models_output_summary_hpp() {
  { using hf::output::ZoneSummary; }
  (void)sizeof(hf::output::ZoneSummary::name);
  (void)sizeof(hf::output::ZoneSummary::multiplier);
  (void)sizeof(hf::output::ZoneSummary::floor_area_m2);
  (void)sizeof(hf::output::ZoneSummary::heating_kwh);
  (void)sizeof(hf::output::ZoneSummary::cooling_kwh);
  (void)sizeof(hf::output::ZoneSummary::peak_heating_w);
  (void)sizeof(hf::output::ZoneSummary::peak_cooling_w);
  (void)sizeof(hf::output::ZoneSummary::mean_air_c);
  (void)sizeof(hf::output::ZoneSummary::min_air_c);
  (void)sizeof(hf::output::ZoneSummary::max_air_c);
  { using hf::output::Summary; }
  (void)sizeof(hf::output::Summary::zones);
  (void)sizeof(hf::output::Summary::heating_kwh);
  (void)sizeof(hf::output::Summary::cooling_kwh);
  (void)sizeof(hf::output::Summary::hours);
  (void)sizeof(hf::output::Summary::result_hash);
  (void)sizeof(hf::output::Summary::run);
  (void)sizeof(hf::output::Summary::seconds);
  { using hf::output::Summarizer; }
  { struct Heir : hf::output::Summarizer {
    using hf::output::Summarizer::serialize;
    };
  }
  (void)new hf::output::Summarizer(any<const hf::input::Building &>());
  (void)any<hf::output::Summarizer&>().add(any<const hf::building::DayResults &>());
  (void)any<const hf::output::Summarizer&>().summary();
  (void)hf::output::summary_json(any<const hf::output::Summary &>());
  (void)hf::output::summary_table(any<const hf::output::Summary &>());
}

#include "models/output/variables.hpp"
void models_output_variables_hpp() {
  { using hf::output::Frequency; }
  { using hf::output::kFrequencies; }
  (void)hf::output::to_string(any<hf::input::OutputRequest::Frequency>());
  { using hf::output::Formula; }
  (void)std::is_void_v<hf::output::Formula::Term>;
  (void)sizeof(hf::output::Formula::Term::probe);
  (void)sizeof(hf::output::Formula::Term::weight);
  (void)sizeof(hf::output::Formula::Term::schedule);
  (void)std::is_void_v<hf::output::Formula::Factor>;
  (void)sizeof(hf::output::Formula::Factor::probe);
  (void)sizeof(hf::output::Formula::Factor::offset);
  (void)sizeof(hf::output::Formula::Factor::divides);
  (void)sizeof(hf::output::Formula::terms);
  (void)sizeof(hf::output::Formula::factors);
  (void)sizeof(hf::output::Formula::is_positive_part);
  { using hf::output::Measure; }
  (void)sizeof(hf::output::Measure::name);
  (void)sizeof(hf::output::Measure::unit);
  (void)sizeof(hf::output::Measure::is_meter);
  (void)sizeof(hf::output::Measure::is_of_system);
  (void)any<const hf::output::Measure&>().is_sum();
  { using hf::output::Column; }
  (void)sizeof(hf::output::Column::key);
  (void)sizeof(hf::output::Column::index_group);
  (void)sizeof(hf::output::Column::formula);
  (void)sizeof(hf::output::Column::frequency);
  (void)sizeof(hf::output::Column::schedule);
  (void)sizeof(hf::output::Column::schedule_name);
  (void)sizeof(hf::output::Column::is_cumulative);
  (void)sizeof(hf::output::Column::is_for_meter_file_only);
  (void)sizeof(hf::output::Column::is_requested);
  (void)any<const hf::output::Column&>().needs_steps();
  (void)any<const hf::output::Column&>().title();
  { using hf::output::Asking; }
  (void)sizeof(hf::output::Asking::has_other_method);
  (void)sizeof(hf::output::Asking::in_energyplus_order);
  (void)sizeof(hf::output::Asking::elevation_m);
  { using hf::output::Selection; }
  (void)sizeof(hf::output::Selection::columns);
  (void)sizeof(hf::output::Selection::warnings);
  (void)sizeof(hf::output::Selection::on_offer);
  (void)hf::output::select_columns(any<const hf::input::Building &>());
  (void)hf::output::select_columns(any<const hf::input::Building &>(), any<const hf::output::Asking &>());
  (void)hf::output::columns_of_format_one(any<const hf::input::Building &>());
  (void)hf::output::add_probes(any<std::span<const hf::output::Column>>(), any<const hf::input::Building &>(), any<hf::building::Probing &>());
  { using hf::output::ColumnsByFrequency; }
  (void)new hf::output::ColumnsByFrequency(any<std::span<const hf::output::Column>>());
  (void)any<const hf::output::ColumnsByFrequency&>().operator[](any<hf::input::OutputRequest::Frequency>());
}

#include "models/report/hours_code.hpp"
void models_report_hours_code_hpp() {
  { using hf::report::DayValues; }
  (void)hf::report::append_tenths(any<const std::array<double, 24> &>(), any<std::basic_string<char> &>());
}

#include "models/building/site_tables.hpp"
void models_building_site_tables_hpp() {
  { using hf::building::SiteTables; }
  (void)new hf::building::SiteTables(any<const hf::input::Weather &>());
  (void)any<const hf::building::SiteTables&>().weather();
  (void)any<hf::building::SiteTables&>().climate(any<const hf::input::Building &>(), any<std::span<const hf::input::Day>>(), any<bool>());
  (void)any<hf::building::SiteTables&>().sunlight(any<const hf::input::Building &>(), any<std::span<const hf::input::Day>>(), any<bool>());
}

#include "models/building/solar/exposure.hpp"
void models_building_solar_exposure_hpp() {
  { using hf::building::Receiver; }
  (void)sizeof(hf::building::Receiver::surface);
  (void)sizeof(hf::building::Receiver::dome_share);
  (void)sizeof(hf::building::Receiver::horizon_share);
  (void)sizeof(hf::building::Receiver::sunlit);
  (void)sizeof(hf::building::Receiver::reveal_sunlit);
  (void)sizeof(hf::building::Receiver::patches);
  (void)sizeof(hf::building::Receiver::first_patch);
  { using hf::building::Exposure; }
  (void)sizeof(hf::building::Exposure::suns);
  (void)sizeof(hf::building::Exposure::receivers);
  { using hf::building::Surroundings; }
  (void)new hf::building::Surroundings(any<const hf::input::Building &>(), any<std::span<const hf::input::Day>>(), any<const hf::building::Sunlight &>());
  (void)any<const hf::building::Surroundings&>().exposures(any<const hf::input::Enclosure &>());
}

#include "models/building/solar/zone_solar.hpp"
void models_building_solar_zone_solar_hpp() {
  { using hf::building::WindowFace; }
  (void)sizeof(hf::building::WindowFace::emissivity);
  (void)sizeof(hf::building::WindowFace::convection_factor);
  (void)sizeof(hf::building::WindowFace::radiation_factor);
  { using hf::building::WindowPart; }
  (void)sizeof(hf::building::WindowPart::face);
  (void)sizeof(hf::building::WindowPart::window);
  (void)sizeof(hf::building::WindowPart::area_m2);
  (void)sizeof(hf::building::WindowPart::resistance);
  (void)sizeof(hf::building::WindowPart::outer);
  (void)sizeof(hf::building::WindowPart::inner);
  { using hf::building::LightResponse; }
  (void)sizeof(hf::building::LightResponse::enclosure);
  (void)sizeof(hf::building::LightResponse::absorbed);
  { using hf::building::SolarTable; }
  (void)sizeof(hf::building::SolarTable::stride);
  (void)sizeof(hf::building::SolarTable::direct);
  (void)sizeof(hf::building::SolarTable::diffuse);
  (void)sizeof(hf::building::SolarTable::lights);
  (void)sizeof(hf::building::SolarTable::windows);
  (void)any<const hf::building::SolarTable&>().has_sun();
  (void)any<const hf::building::SolarTable&>().beam(any<int>());
  (void)any<const hf::building::SolarTable&>().circumsolar(any<int>());
  (void)any<const hf::building::SolarTable&>().dome();
  (void)any<const hf::building::SolarTable&>().horizon();
  (void)any<const hf::building::SolarTable&>().ground();
  (void)any<const hf::building::SolarTable&>().absorbed_w_m2(any<const hf::building::SolarNode &>(), any<unsigned long>());
  { using hf::building::ZoneTriggers; }
  (void)sizeof(hf::building::ZoneTriggers::kWarm);
  (void)sizeof(hf::building::ZoneTriggers::kCold);
  (void)sizeof(hf::building::ZoneTriggers::kCombinations);
  (void)sizeof(hf::building::ZoneTriggers::warm_above_c);
  (void)sizeof(hf::building::ZoneTriggers::cooling_above_w);
  (void)sizeof(hf::building::ZoneTriggers::cold_below_c);
  (void)sizeof(hf::building::ZoneTriggers::heating_above_w);
  (void)any<const hf::building::ZoneTriggers&>().met(any<float>(), any<float>());
  (void)any<const hf::building::ZoneTriggers&>().operator==(any<const hf::building::ZoneTriggers &>());
  { using hf::building::ShadePlan; }
  (void)std::is_void_v<hf::building::ShadePlan::ByTriggers>;
  (void)sizeof(hf::building::ShadePlan::triggers);
  (void)sizeof(hf::building::ShadePlan::by_node);
  (void)any<const hf::building::ShadePlan&>().position(any<unsigned long>(), any<unsigned char>());
  (void)any<const hf::building::ShadePlan&>().may_move(any<unsigned long>());
  { using hf::building::ZoneSolar; }
  (void)sizeof(hf::building::ZoneSolar::face_count);
  (void)sizeof(hf::building::ZoneSolar::open_sky_share);
  (void)sizeof(hf::building::ZoneSolar::tables);
  (void)sizeof(hf::building::ZoneSolar::shades);
}

#include "models/district/idf_writer.hpp"
void models_district_idf_writer_hpp() {
  (void)hf::district::building_idf(any<std::basic_string_view<char>>(), any<const hf::district::Block &>(), any<std::span<const hf::district::Prism>>(), any<const hf::input::Weather &>(), any<bool>());
}

#include "models/input/objects/construction_book.hpp"
void models_input_objects_construction_book_hpp() {
  { using hf::input::ConstructionBook; }
  (void)new hf::input::ConstructionBook(any<const hf::input::Document &>(), any<std::vector<hf::input::Construction> &>());
  (void)any<hf::input::ConstructionBook&>().use(any<const hf::input::Field &>());
  (void)any<hf::input::ConstructionBook&>().reversed(any<int>());
  (void)any<hf::input::ConstructionBook&>().with_device(any<int>(), any<const hf::input::Field &>(), any<hf::input::ShadingDevice::Position>());
  (void)any<const hf::input::ConstructionBook&>().source(any<int>());
  (void)hf::input::mirrors(any<const hf::input::Construction &>(), any<const hf::input::Construction &>());
}

#include "kernel/devs/adapter.hpp"
void kernel_devs_adapter_hpp() {
  { using hf::devs::Adapter; }
  { struct Heir : hf::devs::Adapter<Player> {
    using hf::devs::Adapter<Player>::State;
    using hf::devs::Adapter<Player>::kHasInternal;
    using hf::devs::Adapter<Player>::kHasExternal;
    using hf::devs::Adapter<Player>::kHasConfluent;
    using hf::devs::Adapter<Player>::kHasOutput;
    using hf::devs::Adapter<Player>::kHasTimeAdvance;
    using hf::devs::Adapter<Player>::kHasInitialState;
    using hf::devs::Adapter<Player>::kHasPrepare;
    using hf::devs::Adapter<Player>::kHasStoredForm;
    using hf::devs::Adapter<Player>::kHasFootprint;
    using hf::devs::Adapter<Player>::kStatesReversibility;
    using hf::devs::Adapter<Player>::model;
    using hf::devs::Adapter<Player>::state;
    using hf::devs::Adapter<Player>::time_advance;
    using hf::devs::Adapter<Player>::internal;
    using hf::devs::Adapter<Player>::external;
    using hf::devs::Adapter<Player>::confluent;
    using hf::devs::Adapter<Player>::create;
    using hf::devs::Adapter<Player>::operations;
    };
  }
}

#include "kernel/devs/structure.hpp"
void kernel_devs_structure_hpp() {
  { using hf::devs::Formalism; }
  (void)hf::devs::Formalism::kParallel;
  (void)hf::devs::Formalism::kClassic;
  { using hf::devs::Structure; }
}

#include "kernel/sync/slot.hpp"
void kernel_sync_slot_hpp() {
  { using hf::sync::StateDeleter; }
  (void)sizeof(hf::sync::StateDeleter::operations);
  (void)any<const hf::sync::StateDeleter&>().operator()(any<void *>());
  { using hf::sync::StatePointer; }
  { using hf::sync::Slot; }
  (void)any<const hf::sync::Slot&>().operations();
  (void)any<const hf::sync::Slot&>().first_time();
  (void)any<const hf::sync::Slot&>().prefetch();
  (void)any<const hf::sync::Slot&>().prefetch_model();
  (void)any<const hf::sync::Slot&>().prefetch_lazy_messages();
  (void)sizeof(hf::sync::Slot::state);
  (void)sizeof(hf::sync::Slot::next);
  (void)sizeof(hf::sync::Slot::events);
  (void)sizeof(hf::sync::Slot::inbox);
  (void)sizeof(hf::sync::Slot::process);
  (void)sizeof(hf::sync::Slot::alone);
  (void)sizeof(hf::sync::Slot::classic);
  (void)sizeof(hf::sync::Slot::active);
  (void)sizeof(hf::sync::Slot::saved);
}

#include "kernel/qss/hybrid.hpp"
void kernel_qss_hybrid_hpp() {
  { using hf::qss::NoMode; }
  { using hf::qss::Hybrid; }
  { struct Heir : hf::qss::Hybrid<double> {
    using hf::qss::Hybrid<double>::Now;
    using hf::qss::Hybrid<double>::Event;
    using hf::qss::Hybrid<double>::State;
    using hf::qss::Hybrid<double>::initial_state;
    using hf::qss::Hybrid<double>::time_advance;
    using hf::qss::Hybrid<double>::internal;
    using hf::qss::Hybrid<double>::external;
    using hf::qss::Hybrid<double>::confluent;
    using hf::qss::Hybrid<double>::derivatives;
    using hf::qss::Hybrid<double>::guards;
    using hf::qss::Hybrid<double>::signals;
    using hf::qss::Hybrid<double>::start_event;
    using hf::qss::Hybrid<double>::state_event;
    using hf::qss::Hybrid<double>::time_event;
    using hf::qss::Hybrid<double>::input_event;
    };
  }
}

#include "models/district/batch.hpp"
void models_district_batch_hpp() {
  { using hf::district::Batch; }
  (void)sizeof(hf::district::Batch::district);
  (void)sizeof(hf::district::Batch::weather);
  (void)sizeof(hf::district::Batch::folder);
  (void)sizeof(hf::district::Batch::archetypes);
  (void)sizeof(hf::district::Batch::units);
  (void)sizeof(hf::district::Batch::every_storey);
  (void)sizeof(hf::district::Batch::keep_idf);
  (void)sizeof(hf::district::Batch::report);
  (void)sizeof(hf::district::Batch::timeout_s);
  (void)sizeof(hf::district::Batch::options);
  (void)sizeof(hf::district::Batch::must_stop);
  { using hf::district::Peak; }
  (void)sizeof(hf::district::Peak::power_w);
  (void)sizeof(hf::district::Peak::time);
  { using hf::district::BatchSummary; }
  (void)sizeof(hf::district::BatchSummary::buildings);
  (void)sizeof(hf::district::BatchSummary::simulated);
  (void)sizeof(hf::district::BatchSummary::reused);
  (void)sizeof(hf::district::BatchSummary::failed);
  (void)sizeof(hf::district::BatchSummary::floor_area_m2);
  (void)sizeof(hf::district::BatchSummary::heating_kwh);
  (void)sizeof(hf::district::BatchSummary::cooling_kwh);
  (void)sizeof(hf::district::BatchSummary::peak_heating);
  (void)sizeof(hf::district::BatchSummary::peak_cooling);
  (void)sizeof(hf::district::BatchSummary::warnings);
  (void)sizeof(hf::district::BatchSummary::first_failures);
  (void)sizeof(hf::district::BatchSummary::seconds);
  (void)hf::district::run_batch(any<const hf::district::Batch &>());
  (void)hf::district::summary_text(any<const hf::district::BatchSummary &>());
  (void)hf::district::slurm_script(any<const hf::district::Batch &>(), any<const std::filesystem::path &>(), any<const hf::cluster::SlurmOptions &>());
  (void)hf::district::submit_batch(any<const hf::district::Batch &>(), any<const std::filesystem::path &>(), any<const hf::cluster::SlurmOptions &>());
}

#include "models/methods/methods.hpp"
void models_methods_methods_hpp() {
  { using hf::methods::ViewFactors; }
  (void)hf::methods::ViewFactors::kApproximate;
  (void)hf::methods::ViewFactors::kExact;
  { using hf::methods::Integrator; }
  (void)hf::methods::Integrator::kQss;
  (void)hf::methods::Integrator::kCqss;
  (void)hf::methods::Integrator::kLiqss;
  { using hf::methods::kLeastQuantumJ; }
  { using hf::methods::kMostQuantumJ; }
  { using hf::methods::SstOptions; }
  (void)sizeof(hf::methods::SstOptions::integrator);
  (void)sizeof(hf::methods::SstOptions::quantum_j);
  (void)sizeof(hf::methods::SstOptions::view_factors);
  (void)sizeof(hf::methods::SstOptions::on_fronts);
  (void)hf::methods::sst_method();
  (void)hf::methods::sst_method(any<hf::methods::SstOptions>());
  (void)hf::methods::cvode_method();
  (void)hf::methods::cvode_method(any<hf::methods::ViewFactors>());
  (void)hf::methods::fronts_csv(any<std::span<const unsigned long>>());
}

#include "models/report/building_report.hpp"
void models_report_building_report_hpp() {
  (void)hf::report::add_probes(any<const hf::input::Building &>(), any<hf::building::RunOptions &>());
  { using hf::report::BuildingReport; }
  (void)new hf::report::BuildingReport(any<const std::filesystem::path &>(), any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::building::Probing &>());
  (void)any<hf::report::BuildingReport&>().add(any<const hf::building::DayResults &>());
  (void)any<hf::report::BuildingReport&>().save();
  (void)any<hf::report::BuildingReport&>().resume(any<const std::filesystem::path &>(), any<std::basic_string_view<char>>());
  (void)any<hf::report::BuildingReport&>().finish(any<const hf::output::Summary &>());
}

#include "models/output/catalogue.hpp"
void models_output_catalogue_hpp() {
  { using hf::output::Subject; }
  (void)sizeof(hf::output::Subject::key);
  (void)sizeof(hf::output::Subject::index);
  (void)sizeof(hf::output::Subject::part);
  (void)sizeof(hf::output::Subject::share);
  { using hf::output::Variable; }
  (void)sizeof(hf::output::Variable::formula);
  (void)sizeof(hf::output::Variable::lacks_latent_heat);
  { using hf::output::Family; }
  (void)sizeof(hf::output::Family::subjects);
  (void)sizeof(hf::output::Family::variables);
  (void)sizeof(hf::output::Family::is_listed_by_key);
  (void)any<hf::output::Family&>().add(any<std::basic_string_view<char>>(), any<std::basic_string_view<char>>(), any<const std::function<hf::output::Variable (std::basic_string_view<char>)> &>());
  (void)hf::output::families_of(any<const hf::input::Building &>(), any<double>());
  (void)hf::output::surface_key(any<const hf::input::Surface &>());
  (void)hf::output::zone_subjects(any<const hf::input::Building &>());
  (void)hf::output::add_gain_families(any<const hf::input::Building &>(), any<std::vector<hf::output::Family> &>());
  (void)hf::output::shares_of(any<const std::basic_string<char> &>(), any<std::span<const hf::input::Portion>>());
  (void)hf::output::resource_of(any<const hf::input::Gain &>());
  { using hf::output::Meter; }
  (void)sizeof(hf::output::Meter::name);
  (void)sizeof(hf::output::Meter::index_group);
  (void)sizeof(hf::output::Meter::formula);
  (void)sizeof(hf::output::Meter::lacks_latent_heat);
  (void)hf::output::meters_of(any<const hf::input::Building &>());
  (void)hf::output::earlier_name(any<std::basic_string_view<char>>());
}

#include "models/output/listings.hpp"
void models_output_listings_hpp() {
  { using hf::output::Verdict; }
  (void)sizeof(hf::output::Verdict::warnings);
  (void)sizeof(hf::output::Verdict::failure);
  (void)sizeof(hf::output::Verdict::seconds);
  (void)hf::output::err_text(any<const hf::output::Verdict &>());
  (void)hf::output::end_text(any<const hf::output::Verdict &>());
  (void)hf::output::dictionary_text(any<std::span<const hf::output::Measure>>(), any<const hf::input::FileRequests &>(), any<bool>());
}

#include "models/output/moment.hpp"
void models_output_moment_hpp() {
  { using hf::output::kMinutesPerDay; }
  { using hf::output::Stamp; }
  (void)sizeof(hf::output::Stamp::period);
  (void)sizeof(hf::output::Stamp::day_of_period);
  (void)sizeof(hf::output::Stamp::year);
  (void)sizeof(hf::output::Stamp::month);
  (void)sizeof(hf::output::Stamp::day);
  (void)sizeof(hf::output::Stamp::minute);
  (void)sizeof(hf::output::Stamp::day_type);
  (void)sizeof(hf::output::Stamp::daylight_saving);
  (void)sizeof(hf::output::Stamp::closed);
  (void)any<const hf::output::Stamp&>().closes(any<hf::input::OutputRequest::Frequency>());
  { using hf::output::Extremes; }
  (void)std::is_void_v<hf::output::Extremes::Extreme>;
  (void)sizeof(hf::output::Extremes::Extreme::value);
  (void)sizeof(hf::output::Extremes::Extreme::month);
  (void)sizeof(hf::output::Extremes::Extreme::day);
  (void)sizeof(hf::output::Extremes::Extreme::minute);
  (void)sizeof(hf::output::Extremes::min);
  (void)sizeof(hf::output::Extremes::max);
  { using hf::output::Moment; }
  (void)sizeof(hf::output::Moment::stamp);
  (void)sizeof(hf::output::Moment::values);
  (void)sizeof(hf::output::Moment::extremes);
  { using hf::output::MomentSink; }
  { using hf::output::TimeRow; }
  (void)sizeof(hf::output::TimeRow::frequency);
  (void)sizeof(hf::output::TimeRow::columns);
  { using hf::output::TimeRows; }
  { struct Heir : hf::output::TimeRows {
    using hf::output::TimeRows::visit;
    };
  }
  (void)new hf::output::TimeRows(any<const hf::output::ColumnsByFrequency &>());
  (void)hf::output::to_string(any<hf::input::DayType>());
}

#include "models/output/sampler.hpp"
void models_output_sampler_hpp() {
  { using hf::output::Sampler; }
  (void)new hf::output::Sampler(any<std::span<const hf::output::Column>>(), any<const hf::input::Building &>(), any<const hf::building::Probing &>());
  (void)any<hf::output::Sampler&>().take(any<const hf::building::DayResults &>());
  (void)any<const hf::output::Sampler&>().day_of(any<unsigned long>());
}

#include "models/report/tallies.hpp"
void models_report_tallies_hpp() {
  { using hf::report::kProbedPaths; }
  { using hf::report::Flows; }
  { struct Heir : hf::report::Flows {
    using hf::report::Flows::serialize;
    };
  }
  (void)sizeof(hf::report::Flows::in_wh);
  (void)sizeof(hf::report::Flows::out_wh);
  { using hf::report::MonthFlows; }
  { struct Heir : hf::report::MonthFlows {
    using hf::report::MonthFlows::serialize;
    };
  }
  (void)sizeof(hf::report::MonthFlows::year);
  (void)sizeof(hf::report::MonthFlows::month);
  (void)sizeof(hf::report::MonthFlows::flows);
  { using hf::report::Tallies; }
  { struct Heir : hf::report::Tallies {
    using hf::report::Tallies::serialize;
    };
  }
  (void)new hf::report::Tallies(any<const hf::input::Building &>(), any<const hf::building::Probing &>());
  (void)any<hf::report::Tallies&>().add(any<const hf::building::DayResults &>());
  (void)any<const hf::report::Tallies&>().has_paths();
  (void)any<const hf::report::Tallies&>().zones();
  (void)any<const hf::report::Tallies&>().months();
  (void)any<const hf::report::Tallies&>().peak_heating_w();
  (void)any<const hf::report::Tallies&>().peak_cooling_w();
}

#include "models/building/faces/faces.hpp"
void models_building_faces_faces_hpp() {
  { using hf::building::kKelvin; }
  { using hf::building::kRoomFilmWM2K; }
  { using hf::building::kLadderLevels; }
  { using hf::building::ModeLanes; }
  (void)sizeof(hf::building::ModeLanes::drive);
  (void)sizeof(hf::building::ModeLanes::shape);
  { using hf::building::ModeStep; }
  (void)sizeof(hf::building::ModeStep::history);
  (void)sizeof(hf::building::ModeStep::end);
  (void)sizeof(hf::building::ModeStep::ramp);
  { using hf::building::WallStep; }
  (void)sizeof(hf::building::WallStep::gain);
  (void)sizeof(hf::building::WallStep::modes);
  { using hf::building::WallBlock; }
  (void)sizeof(hf::building::WallBlock::modes);
  (void)sizeof(hf::building::WallBlock::rate_per_s);
  (void)sizeof(hf::building::WallBlock::direct);
  (void)sizeof(hf::building::WallBlock::capacity_j_m2k);
  (void)sizeof(hf::building::WallBlock::far_film_w_m2k);
  (void)sizeof(hf::building::WallBlock::ladder);
  { using hf::building::PowerLawLanes; }
  (void)sizeof(hf::building::PowerLawLanes::coefficient);
  (void)sizeof(hf::building::PowerLawLanes::exponent);
  { using hf::building::OutdoorLanes; }
  (void)sizeof(hf::building::OutdoorLanes::warm_natural);
  (void)sizeof(hf::building::OutdoorLanes::cool_natural);
  (void)sizeof(hf::building::OutdoorLanes::constant);
  (void)sizeof(hf::building::OutdoorLanes::linear);
  (void)sizeof(hf::building::OutdoorLanes::quadratic);
  (void)sizeof(hf::building::OutdoorLanes::sparrow);
  (void)sizeof(hf::building::OutdoorLanes::roughness);
  (void)sizeof(hf::building::OutdoorLanes::windward);
  (void)sizeof(hf::building::OutdoorLanes::leeward);
  (void)sizeof(hf::building::OutdoorLanes::least_h_w_m2k);
  (void)sizeof(hf::building::OutdoorLanes::normal_east);
  (void)sizeof(hf::building::OutdoorLanes::normal_north);
  (void)sizeof(hf::building::OutdoorLanes::above_station_k);
  (void)sizeof(hf::building::OutdoorLanes::emissivity);
  (void)sizeof(hf::building::OutdoorLanes::sky_share);
  (void)sizeof(hf::building::OutdoorLanes::gets_wet);
  { using hf::building::FaceProperties; }
  (void)sizeof(hf::building::FaceProperties::warm);
  (void)sizeof(hf::building::FaceProperties::cool);
  (void)sizeof(hf::building::FaceProperties::least_h_w_m2k);
  (void)sizeof(hf::building::FaceProperties::is_cut);
  (void)sizeof(hf::building::FaceProperties::is_whole);
  (void)sizeof(hf::building::FaceProperties::far_film_m2k_w);
  (void)sizeof(hf::building::FaceProperties::imposed_h_w_m2k);
  (void)sizeof(hf::building::FaceProperties::mirror_h_w_m2k);
  (void)sizeof(hf::building::FaceProperties::outdoors);
  { using hf::building::FaceBlock; }
  (void)sizeof(hf::building::FaceBlock::area_m2);
  (void)sizeof(hf::building::FaceBlock::area_share);
  (void)sizeof(hf::building::FaceBlock::emissive_share);
  (void)sizeof(hf::building::FaceBlock::outer_area_m2);
  (void)sizeof(hf::building::FaceBlock::radiant_link);
  (void)sizeof(hf::building::FaceBlock::walls);
  (void)sizeof(hf::building::FaceBlock::first_amplitude);
  (void)sizeof(hf::building::FaceBlock::has_far_boundary);
  (void)sizeof(hf::building::FaceBlock::has_outdoors);
  (void)sizeof(hf::building::FaceBlock::has_half_walls);
  { using hf::building::SourceLanes; }
  (void)sizeof(hf::building::SourceLanes::long_wave);
  (void)sizeof(hf::building::SourceLanes::short_wave);
  { using hf::building::Faces; }
  (void)sizeof(hf::building::Faces::most_modes);
  (void)sizeof(hf::building::Faces::blocks);
  (void)sizeof(hf::building::Faces::exchange);
  (void)sizeof(hf::building::Faces::sources);
  { using hf::building::LineLanes; }
  (void)sizeof(hf::building::LineLanes::value_c);
  (void)sizeof(hf::building::LineLanes::slope_k_s);
  { using hf::building::HalfWallLanes; }
  (void)sizeof(hf::building::HalfWallLanes::heard);
  (void)sizeof(hf::building::HalfWallLanes::earlier_k_s);
  (void)sizeof(hf::building::HalfWallLanes::told);
  (void)sizeof(hf::building::HalfWallLanes::owed_k_s);
  { using hf::building::BlockState; }
  (void)sizeof(hf::building::BlockState::near_c);
  (void)sizeof(hf::building::BlockState::near_drift_k);
  (void)sizeof(hf::building::BlockState::outer_c);
  (void)sizeof(hf::building::BlockState::outer_drift_k);
  (void)sizeof(hf::building::BlockState::modal_c);
  (void)sizeof(hf::building::BlockState::skin_m2k_w);
  (void)sizeof(hf::building::BlockState::imposed_c);
  (void)sizeof(hf::building::BlockState::given_h_w_m2k);
  (void)sizeof(hf::building::BlockState::halves);
  { using hf::building::FaceState; }
  (void)sizeof(hf::building::FaceState::blocks);
  (void)sizeof(hf::building::FaceState::amplitudes_c);
  { using hf::building::SourcePower; }
  { struct Heir : hf::building::SourcePower {
    using hf::building::SourcePower::serialize;
    };
  }
  (void)sizeof(hf::building::SourcePower::long_wave_w);
  (void)sizeof(hf::building::SourcePower::short_wave_w);
  { using hf::building::SunSample; }
  (void)sizeof(hf::building::SunSample::node);
  (void)sizeof(hf::building::SunSample::table);
  (void)sizeof(hf::building::SunSample::weight);
  (void)sizeof(hf::building::SunSample::shade_position);
  { using hf::building::FaceStep; }
  (void)sizeof(hf::building::FaceStep::seconds);
  (void)sizeof(hf::building::FaceStep::per_second);
  (void)sizeof(hf::building::FaceStep::ladder_level);
  (void)sizeof(hf::building::FaceStep::drift_share);
  (void)sizeof(hf::building::FaceStep::air_guess_c);
  (void)sizeof(hf::building::FaceStep::radiant_guess_c);
  (void)sizeof(hf::building::FaceStep::weather);
  (void)sizeof(hf::building::FaceStep::suns);
  (void)sizeof(hf::building::FaceStep::sun_count);
  (void)sizeof(hf::building::FaceStep::sources);
  { using hf::building::AirCoupling; }
  (void)sizeof(hf::building::AirCoupling::heat_w);
  (void)sizeof(hf::building::AirCoupling::conductance_w_k);
  (void)sizeof(hf::building::AirCoupling::radiant_c);
  (void)sizeof(hf::building::AirCoupling::radiant_by_air);
  { using hf::building::FaceTotals; }
  (void)sizeof(hf::building::FaceTotals::bend_k);
  (void)sizeof(hf::building::FaceTotals::mean_radiant_c);
  (void)sizeof(hf::building::FaceTotals::net_gain_w);
  (void)sizeof(hf::building::FaceTotals::gross_gain_w);
  { using hf::building::BlockWork; }
  (void)sizeof(hf::building::BlockWork::walls);
  (void)sizeof(hf::building::BlockWork::off_ladder);
  (void)sizeof(hf::building::BlockWork::far_c);
  (void)sizeof(hf::building::BlockWork::far_slope_k_s);
  (void)sizeof(hf::building::BlockWork::told_turn_k_s);
  (void)sizeof(hf::building::BlockWork::told_lanes);
  (void)sizeof(hf::building::BlockWork::received_c);
  (void)sizeof(hf::building::BlockWork::h_convective);
  (void)sizeof(hf::building::BlockWork::h_radiant);
  (void)sizeof(hf::building::BlockWork::convective_offset_w_m2);
  (void)sizeof(hf::building::BlockWork::absorbed_w_m2);
  (void)sizeof(hf::building::BlockWork::source_w_m2);
  (void)sizeof(hf::building::BlockWork::unforced_c);
  (void)sizeof(hf::building::BlockWork::coupled_c);
  (void)sizeof(hf::building::BlockWork::by_received);
  (void)sizeof(hf::building::BlockWork::by_flux);
  (void)sizeof(hf::building::BlockWork::far_history_c);
  (void)sizeof(hf::building::BlockWork::far_drive_by_near);
  (void)sizeof(hf::building::BlockWork::far_drive_unforced_c);
  (void)sizeof(hf::building::BlockWork::drive_c);
  (void)sizeof(hf::building::BlockWork::near_c);
  { using hf::building::FaceWork; }
  (void)sizeof(hf::building::FaceWork::blocks);
  (void)sizeof(hf::building::FaceWork::emission_w_m2);
  (void)sizeof(hf::building::FaceWork::air_by_radiant_w_k);
  (void)sizeof(hf::building::FaceWork::radiant_by_heat_k_w);
  (void)sizeof(hf::building::FaceWork::coupling);
  (void)any<hf::building::FaceWork&>().fit(any<const hf::building::Faces &>());
}

#include "models/building/solar/solar_model.hpp"
void models_building_solar_solar_model_hpp() {
  { using hf::building::SolarModel; }
  (void)new hf::building::SolarModel(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<std::span<const hf::input::Day>>());
  (void)new hf::building::SolarModel(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<std::span<const hf::input::Day>>(), any<bool>());
  (void)new hf::building::SolarModel(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<std::span<const hf::input::Day>>(), any<std::shared_ptr<const hf::building::Sunlight>>());
  (void)any<const hf::building::SolarModel&>().nodes();
  (void)any<const hf::building::SolarModel&>().zone(any<int>());
  (void)any<const hf::building::SolarModel&>().surface_sunlight(any<int>());
  (void)hf::building::solar_warnings(any<const hf::input::Building &>());
}

#include "models/building/solar/windows.hpp"
void models_building_solar_windows_hpp() {
  { using hf::building::WindowType; }
  (void)new hf::building::WindowType(any<const hf::physics::WindowDesign &>());
  (void)sizeof(hf::building::WindowType::heat);
  (void)sizeof(hf::building::WindowType::optics);
  { using hf::building::Trim; }
  (void)sizeof(hf::building::Trim::part);
  (void)sizeof(hf::building::Trim::absorbing_m2);
  { using hf::building::Window; }
  (void)sizeof(hf::building::Window::bare);
  (void)sizeof(hf::building::Window::shaded);
  (void)sizeof(hf::building::Window::trims);
  { using hf::building::Windows; }
  (void)new hf::building::Windows(any<const hf::input::Building &>());
  (void)any<const hf::building::Windows&>().of(any<int>());
  (void)any<const hf::building::Windows&>().reveals_reflect();
  { using hf::building::PastTrim; }
  (void)sizeof(hf::building::PastTrim::onto_glass);
  (void)sizeof(hf::building::PastTrim::into_room);
  (void)hf::building::past_trim(any<const hf::input::FrameAndDivider &>(), any<const hf::input::Surface &>(), any<const hf::physics::PlanePoint &>());
}

#include "models/input/objects/reading.hpp"
void models_input_objects_reading_hpp() {
  { using hf::input::Extent; }
  (void)sizeof(hf::input::Extent::floor_area_m2);
  (void)sizeof(hf::input::Extent::volume_m3);
  (void)sizeof(hf::input::Extent::exterior_area_m2);
  (void)sizeof(hf::input::Extent::exterior_wall_area_m2);
  (void)sizeof(hf::input::Extent::occupants);
  { using hf::input::Space; }
  (void)sizeof(hf::input::Space::object);
  (void)sizeof(hf::input::Space::zone);
  (void)sizeof(hf::input::Space::enclosure);
  (void)sizeof(hf::input::Space::extent);
  { using hf::input::Place; }
  (void)sizeof(hf::input::Place::zone);
  (void)sizeof(hf::input::Place::spaces);
  { using hf::input::ZoneSource; }
  (void)sizeof(hf::input::ZoneSource::object);
  (void)sizeof(hf::input::ZoneSource::placement);
  (void)sizeof(hf::input::ZoneSource::spaces);
  { using hf::input::SurfaceSource; }
  (void)sizeof(hf::input::SurfaceSource::object);
  (void)sizeof(hf::input::SurfaceSource::space);
  { using hf::input::GeometryRules; }
  (void)sizeof(hf::input::GeometryRules::first_corner);
  (void)sizeof(hf::input::GeometryRules::is_clockwise);
  (void)sizeof(hf::input::GeometryRules::polygons_are_relative);
  (void)sizeof(hf::input::GeometryRules::rectangles_are_relative);
  (void)sizeof(hf::input::GeometryRules::building);
  (void)sizeof(hf::input::GeometryRules::world);
  { using hf::input::Reading; }
  (void)new hf::input::Reading(any<const hf::input::Document &>(), any<hf::input::Building &>());
  (void)any<const hf::input::Reading&>().places(any<const hf::input::Field &>());
  (void)any<const hf::input::Reading&>().extent(any<const hf::input::Place &>());
  (void)any<const hf::input::Reading&>().zone(any<const hf::input::Field &>());
  (void)any<const hf::input::Reading&>().polygon(any<const hf::input::Object &>(), any<std::basic_string_view<char>>(), any<const hf::input::Placement &>());
  (void)any<const hf::input::Reading&>().placed_rectangle(any<const hf::input::Object &>(), any<double>(), any<const hf::input::Placement &>());
  (void)any<const hf::input::Reading&>().is_air_boundary(any<const hf::input::Surface &>());
  (void)sizeof(hf::input::Reading::document);
  (void)sizeof(hf::input::Reading::building);
  (void)sizeof(hf::input::Reading::schedules);
  (void)sizeof(hf::input::Reading::constructions);
  (void)sizeof(hf::input::Reading::rules);
  (void)sizeof(hf::input::Reading::zones);
  (void)sizeof(hf::input::Reading::surfaces);
  (void)sizeof(hf::input::Reading::spaces);
  (void)sizeof(hf::input::Reading::zone_by_name);
  (void)sizeof(hf::input::Reading::space_by_name);
  (void)sizeof(hf::input::Reading::surface_by_name);
  (void)sizeof(hf::input::Reading::zone_lists);
  (void)sizeof(hf::input::Reading::space_lists);
  (void)hf::input::take_inventory(any<const hf::input::Document &>(), any<hf::input::Building &>());
  (void)hf::input::read_settings(any<hf::input::Reading &>());
  (void)hf::input::read_outputs(any<hf::input::Reading &>());
  (void)hf::input::read_zones(any<hf::input::Reading &>());
  (void)hf::input::read_surfaces(any<hf::input::Reading &>());
  (void)hf::input::turn_walls_outwards(any<hf::input::Reading &>());
  (void)hf::input::read_boundaries(any<hf::input::Reading &>());
  (void)hf::input::measure_zones(any<hf::input::Reading &>());
  (void)hf::input::read_windows(any<hf::input::Reading &>());
  (void)hf::input::read_convection(any<hf::input::Reading &>());
  (void)hf::input::read_shading(any<hf::input::Reading &>());
  (void)hf::input::find_enclosures(any<hf::input::Reading &>());
  (void)hf::input::read_thermostats(any<hf::input::Reading &>());
  (void)hf::input::read_gains(any<hf::input::Reading &>());
  (void)hf::input::read_air_flows(any<hf::input::Reading &>());
  (void)hf::input::read_ideal_systems(any<hf::input::Reading &>());
}

#include "kernel/devs/coupled.hpp"
void kernel_devs_coupled_hpp() {
  { using hf::devs::Coupled; }
  { struct Heir : hf::devs::Coupled {
    using hf::devs::Coupled::add;
    using hf::devs::Coupled::connect;
    using hf::devs::Coupled::connect_bus;
    };
  }
  (void)new hf::devs::Coupled();
  (void)new hf::devs::Coupled(any<std::basic_string<char>>(), any<hf::devs::Formalism>());
  (void)any<hf::devs::Coupled&>().set_priority(any<const hf::devs::Component &>(), any<int>());
  (void)any<hf::devs::Coupled&>().set_work(any<const hf::devs::Atomic &>(), any<double>());
}

#include "kernel/devs/diagram.hpp"
void kernel_devs_diagram_hpp() {
  (void)hf::devs::to_dot(any<const hf::devs::Structure &>());
}

#include "kernel/devs/network.hpp"
void kernel_devs_network_hpp() {
  { using hf::devs::Network; }
  (void)sizeof(hf::devs::Network::kOutside);
  (void)std::is_void_v<hf::devs::Network::Model>;
  (void)sizeof(hf::devs::Network::Model::component);
  (void)sizeof(hf::devs::Network::Model::operations);
  (void)sizeof(hf::devs::Network::Model::work);
  (void)sizeof(hf::devs::Network::Model::formalism);
  (void)sizeof(hf::devs::Network::Model::process);
  (void)std::is_void_v<hf::devs::Network::Coupling>;
  (void)sizeof(hf::devs::Network::Coupling::source);
  (void)sizeof(hf::devs::Network::Coupling::source_port);
  (void)sizeof(hf::devs::Network::Coupling::target);
  (void)sizeof(hf::devs::Network::Coupling::target_port);
  (void)sizeof(hf::devs::Network::Coupling::delay);
  (void)sizeof(hf::devs::Network::Coupling::rate_hz);
  (void)sizeof(hf::devs::Network::Coupling::lazy);
  (void)std::is_void_v<hf::devs::Network::Endpoint>;
  (void)sizeof(hf::devs::Network::Endpoint::model);
  (void)sizeof(hf::devs::Network::Endpoint::port);
  (void)std::is_void_v<hf::devs::Network::Bus>;
  (void)sizeof(hf::devs::Network::Bus::senders);
  (void)sizeof(hf::devs::Network::Bus::receivers);
  (void)sizeof(hf::devs::Network::Bus::delay);
  (void)std::is_void_v<hf::devs::Network::Process>;
  (void)sizeof(hf::devs::Network::Process::models);
  (void)sizeof(hf::devs::Network::Process::work);
  (void)new hf::devs::Network(any<hf::devs::Structure &>());
  (void)any<const hf::devs::Network&>().top();
  (void)any<const hf::devs::Network&>().models();
  (void)any<const hf::devs::Network&>().processes();
  (void)any<const hf::devs::Network&>().buses();
  (void)any<const hf::devs::Network&>().couplings();
  (void)any<const hf::devs::Network&>().number_of(any<const hf::devs::Component &>());
  (void)any<const hf::devs::Network&>().describe(any<const hf::devs::Network::Coupling &>());
}

#include "kernel/sync/journal.hpp"
void kernel_sync_journal_hpp() {
  { using hf::sync::Journal; }
  (void)std::is_void_v<hf::sync::Journal::Marks>;
  (void)sizeof(hf::sync::Journal::Marks::states);
  (void)sizeof(hf::sync::Journal::Marks::consumed);
  (void)sizeof(hf::sync::Journal::Marks::sent);
  (void)sizeof(hf::sync::Journal::Marks::reads);
  (void)sizeof(hf::sync::Journal::Marks::outputs);
  (void)std::is_void_v<hf::sync::Journal::Instant>;
  (void)sizeof(hf::sync::Journal::Instant::time);
  (void)sizeof(hf::sync::Journal::Instant::leader);
  (void)sizeof(hf::sync::Journal::Instant::previous);
  (void)sizeof(hf::sync::Journal::Instant::begin);
  (void)sizeof(hf::sync::Journal::Instant::end);
  (void)sizeof(hf::sync::Journal::Instant::undone);
  (void)std::is_void_v<hf::sync::Journal::SavedState>;
  (void)sizeof(hf::sync::Journal::SavedState::slot);
  (void)sizeof(hf::sync::Journal::SavedState::copy);
  (void)sizeof(hf::sync::Journal::SavedState::pool);
  (void)sizeof(hf::sync::Journal::SavedState::last);
  (void)sizeof(hf::sync::Journal::SavedState::next);
  (void)sizeof(hf::sync::Journal::SavedState::messages_sent);
  (void)sizeof(hf::sync::Journal::SavedState::events);
  (void)std::is_void_v<hf::sync::Journal::Kept>;
  (void)sizeof(hf::sync::Journal::Kept::header);
  (void)sizeof(hf::sync::Journal::Kept::payload);
  (void)std::is_void_v<hf::sync::Journal::Sent>;
  (void)sizeof(hf::sync::Journal::Sent::header);
  (void)sizeof(hf::sync::Journal::Sent::worker);
  (void)std::is_void_v<hf::sync::Journal::Pool>;
  (void)sizeof(hf::sync::Journal::Pool::operations);
  (void)sizeof(hf::sync::Journal::Pool::spare);
  (void)any<const hf::sync::Journal&>().marks();
  (void)any<hf::sync::Journal&>().save(any<hf::sync::Slot &>());
  (void)any<hf::sync::Journal&>().release(any<const hf::sync::Journal::SavedState &>());
  (void)hf::sync::Journal::keep(any<hf::sync::Ring<hf::sync::Journal::Kept> &>(), any<const hf::devs::wiring::Header &>(), any<const unsigned long *>());
  (void)sizeof(hf::sync::Journal::instants);
  (void)sizeof(hf::sync::Journal::states);
  (void)sizeof(hf::sync::Journal::consumed);
  (void)sizeof(hf::sync::Journal::sent);
  (void)sizeof(hf::sync::Journal::reads);
  (void)sizeof(hf::sync::Journal::outputs);
  (void)sizeof(hf::sync::Journal::pools);
  (void)sizeof(hf::sync::Journal::copies);
}

#include "kernel/qss/lti.hpp"
void kernel_qss_lti_hpp() {
  { using hf::qss::Matrix; }
  { using hf::qss::StateSpace; }
  (void)sizeof(hf::qss::StateSpace::a);
  (void)sizeof(hf::qss::StateSpace::b);
  (void)sizeof(hf::qss::StateSpace::c);
  (void)sizeof(hf::qss::StateSpace::d);
  (void)sizeof(hf::qss::StateSpace::initial);
  { using hf::qss::Lti; }
  (void)new hf::qss::Lti(any<hf::qss::StateSpace>());
  (void)new hf::qss::Lti(any<hf::qss::StateSpace>(), any<const hf::qss::Accuracy &>());
}

#include "models/district/building_job.hpp"
void models_district_building_job_hpp() {
  { using hf::district::BuildingJobs; }
  (void)new hf::district::BuildingJobs(any<const hf::district::Batch &>());
  (void)any<const hf::district::BuildingJobs&>().district();
  (void)any<const hf::district::BuildingJobs&>().city();
  (void)any<const hf::district::BuildingJobs&>().place();
  (void)any<const hf::district::BuildingJobs&>().size(any<unsigned long>());
  (void)any<const hf::district::BuildingJobs&>().idf_path(any<unsigned long>());
  (void)any<hf::district::BuildingJobs&>().run(any<unsigned long>(), any<const std::set<std::basic_string<char>> &>());
}

#include "models/output/cells.hpp"
void models_output_cells_hpp() {
  { using hf::output::Cell; }
  (void)sizeof(hf::output::Cell::text);
  (void)sizeof(hf::output::Cell::size);
  (void)any<const hf::output::Cell&>().put(any<char *>());
  (void)hf::output::put_whole(any<char *>(), any<unsigned long>());
  (void)hf::output::put_two_digits(any<char *>(), any<int>());
  (void)hf::output::put_two_digits(any<char *>(), any<int>(), any<char>());
  (void)hf::output::put_text(any<char *>(), any<std::basic_string_view<char>>());
  { using hf::output::Cells; }
  (void)new hf::output::Cells(any<std::span<const hf::output::Column>>());
  (void)any<hf::output::Cells&>().take(any<const hf::output::Moment &>());
  (void)any<const hf::output::Cells&>().operator[](any<unsigned long>());
  (void)any<const hf::output::Cells&>().data();
  (void)any<const hf::output::Cells&>().put(any<char *>(), any<unsigned long>(), any<double>());
}

#include "models/output/recording.hpp"
void models_output_recording_hpp() {
  { using hf::output::Recording; }
  (void)std::is_void_v<hf::output::Recording::Counts>;
  (void)new hf::output::Recording(any<const std::filesystem::path &>(), any<std::span<const hf::output::Column>>());
  (void)any<hf::output::Recording&>().add(any<const hf::output::Moment &>());
  (void)any<hf::output::Recording&>().replay(any<const std::function<void (const hf::output::Moment &)> &>());
  (void)any<hf::output::Recording&>().file();
  (void)any<hf::output::Recording&>().counts();
}

#include "models/output/reporter.hpp"
void models_output_reporter_hpp() {
  { using hf::output::Reporter; }
  (void)std::is_void_v<hf::output::Reporter::Tally>;
  (void)sizeof(hf::output::Reporter::Tally::sum);
  (void)sizeof(hf::output::Reporter::Tally::count);
  (void)sizeof(hf::output::Reporter::Tally::cumulative);
  (void)sizeof(hf::output::Reporter::Tally::extremes);
  (void)std::is_void_v<hf::output::Reporter::State>;
  (void)sizeof(hf::output::Reporter::State::period);
  (void)sizeof(hf::output::Reporter::State::days_of_period);
  (void)sizeof(hf::output::Reporter::State::tallies);
  (void)new hf::output::Reporter(any<std::span<const hf::output::Column>>(), any<const hf::input::Building &>(), any<const hf::building::Probing &>(), any<std::function<void (const hf::output::Moment &)>>());
  (void)any<hf::output::Reporter&>().add(any<const hf::building::DayResults &>());
  (void)any<hf::output::Reporter&>().state();
}

#include "models/report/building_data.hpp"
void models_report_building_data_hpp() {
  (void)hf::report::reference_area_m2(any<const hf::input::Zone &>());
  (void)hf::report::reference_area_m2(any<const hf::input::Building &>());
  (void)hf::report::building_data(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::output::Summary &>(), any<const hf::report::Tallies &>());
}

#include "models/building/faces/face_kernel.hpp"
void models_building_faces_face_kernel_hpp() {
  { using hf::building::FaceKernel; }
  (void)sizeof(hf::building::FaceKernel::instruction_set);
  (void)sizeof(hf::building::FaceKernel::has_avx2);
  (void)sizeof(hf::building::FaceKernel::respond);
  (void)sizeof(hf::building::FaceKernel::prepare);
  (void)sizeof(hf::building::FaceKernel::couple);
  (void)sizeof(hf::building::FaceKernel::resolve);
  (void)sizeof(hf::building::FaceKernel::commit);
  (void)sizeof(hf::building::FaceKernel::retell);
  (void)hf::building::face_kernels();
  (void)hf::building::face_kernel(any<std::basic_string_view<char>>());
}

#include "models/building/faces/modes-inl.hpp"

#include "models/building/faces/shared_tables.hpp"
void models_building_faces_shared_tables_hpp() {
  { using hf::building::SharedTables; }
  (void)any<hf::building::SharedTables&>().share(any<hf::building::Faces>());
  (void)any<hf::building::SharedTables&>().share(any<hf::building::SolarTable>());
}

#include "models/building/zone/air_balance.hpp"
void models_building_zone_air_balance_hpp() {
  { using hf::building::HeatFlow; }
  (void)sizeof(hf::building::HeatFlow::heat_w);
  (void)sizeof(hf::building::HeatFlow::conductance_w_k);
  (void)any<hf::building::HeatFlow&>().add_air(any<float>(), any<hf::building::OverStep<float>>());
  (void)any<const hf::building::HeatFlow&>().mean_w(any<float>());
  { using hf::building::Stage; }
  (void)sizeof(hf::building::Stage::threshold_c);
  (void)sizeof(hf::building::Stage::radiant_share);
  (void)sizeof(hf::building::Stage::acts_above);
  (void)sizeof(hf::building::Stage::full);
  { using hf::building::kMostStages; }
  { using hf::building::AirProblem; }
  (void)sizeof(hf::building::AirProblem::capacity_w_k);
  (void)sizeof(hf::building::AirProblem::start_c);
  (void)sizeof(hf::building::AirProblem::mean_radiant_above_node_k);
  (void)sizeof(hf::building::AirProblem::flows);
  (void)sizeof(hf::building::AirProblem::stages);
  (void)sizeof(hf::building::AirProblem::stage_count);
  (void)any<hf::building::AirProblem&>().add(any<const hf::building::Stage &>());
  { using hf::building::Regime; }
  { using hf::building::AirSolution; }
  (void)sizeof(hf::building::AirSolution::air_c);
  (void)sizeof(hf::building::AirSolution::radiant_c);
  (void)sizeof(hf::building::AirSolution::stage_heat_w);
  (void)sizeof(hf::building::AirSolution::regime);
  (void)sizeof(hf::building::AirSolution::conductance_w_k);
  (void)sizeof(hf::building::AirSolution::holding_w);
  (void)sizeof(hf::building::AirSolution::switch_distance_k);
  (void)sizeof(hf::building::AirSolution::switch_approach_k);
  (void)hf::building::solve_air(any<const hf::building::AirProblem &>(), any<const hf::building::AirCoupling &>(), any<hf::building::OverStep<int>>());
  { using hf::building::Band; }
  (void)sizeof(hf::building::Band::heating_c);
  (void)sizeof(hf::building::Band::cooling_c);
  (void)hf::building::solve_air(any<const hf::building::AirProblem &>(), any<hf::building::Band>(), any<const hf::building::AirCoupling &>(), any<hf::building::OverStep<int>>());
}

#include "models/building/zone/ladder.hpp"
void models_building_zone_ladder_hpp() {
  { using hf::building::kHour; }
  { using hf::building::kDay; }
  { using hf::building::kHourS; }
  { using hf::building::kQuarterHourS; }
  { using hf::building::kTicksPerHour; }
  { using hf::building::kLadderTick; }
  (void)hf::building::seconds_of(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)hf::building::ladder_level(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)hf::building::next_rung(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<float>());
}

#include "models/building/zone/trajectory.hpp"
void models_building_zone_trajectory_hpp() {
  { using hf::building::Line; }
  { struct Heir : hf::building::Line {
    using hf::building::Line::serialize;
    };
  }
  (void)sizeof(hf::building::Line::value_c);
  (void)sizeof(hf::building::Line::slope_k_s);
  (void)any<const hf::building::Line&>().after(any<float>());
  { using hf::building::Heard; }
  { struct Heir : hf::building::Heard {
    using hf::building::Heard::serialize;
    };
  }
  (void)new hf::building::Heard();
  (void)new hf::building::Heard(any<float>());
  (void)new hf::building::Heard(any<const hf::building::HalfWallLanes &>(), any<unsigned long>());
  (void)any<const hf::building::Heard&>().put(any<hf::building::HalfWallLanes &>(), any<unsigned long>());
  (void)any<hf::building::Heard&>().replace(any<hf::building::Line>());
  (void)any<hf::building::Heard&>().add(any<float>(), any<hf::building::Line>());
  (void)any<const hf::building::Heard&>().over(any<float>(), any<float>());
  (void)any<hf::building::Heard&>().advance(any<float>());
  (void)any<const hf::building::Heard&>().line();
}

#include "models/building/solar/light_groups.hpp"
void models_building_solar_light_groups_hpp() {
  { using hf::building::LightGroup; }
  (void)sizeof(hf::building::LightGroup::zones);
  (void)sizeof(hf::building::LightGroup::enclosures);
  (void)sizeof(hf::building::LightGroup::face_count);
  { using hf::building::LightGroups; }
  (void)std::is_void_v<hf::building::LightGroups::ZonePlace>;
  (void)sizeof(hf::building::LightGroups::ZonePlace::group);
  (void)sizeof(hf::building::LightGroups::ZonePlace::first_face);
  (void)sizeof(hf::building::LightGroups::ZonePlace::face_count);
  (void)std::is_void_v<hf::building::LightGroups::SurfacePlace>;
  (void)sizeof(hf::building::LightGroups::SurfacePlace::face);
  (void)sizeof(hf::building::LightGroups::SurfacePlace::first_trim_face);
  (void)new hf::building::LightGroups(any<const hf::input::Building &>(), any<const hf::building::Windows &>());
  (void)sizeof(hf::building::LightGroups::groups);
  (void)sizeof(hf::building::LightGroups::zones);
  (void)sizeof(hf::building::LightGroups::surfaces);
  (void)sizeof(hf::building::LightGroups::enclosure_in_group);
}

#include "kernel/qss/fuzzy.hpp"
void kernel_qss_fuzzy_hpp() {
  { using hf::qss::FuzzySet; }
  (void)sizeof(hf::qss::FuzzySet::name);
  (void)sizeof(hf::qss::FuzzySet::from);
  (void)sizeof(hf::qss::FuzzySet::peak);
  (void)sizeof(hf::qss::FuzzySet::to);
  { using hf::qss::FuzzyInput; }
  (void)sizeof(hf::qss::FuzzyInput::sets);
  (void)sizeof(hf::qss::FuzzyInput::quantum);
  { using hf::qss::FuzzyRule; }
  (void)sizeof(hf::qss::FuzzyRule::conditions);
  (void)sizeof(hf::qss::FuzzyRule::conclusion);
  { using hf::qss::FuzzyController; }
  (void)new hf::qss::FuzzyController(any<const std::vector<hf::qss::FuzzyInput> &>(), any<const std::vector<hf::qss::FuzzySet> &>(), any<const std::vector<hf::qss::FuzzyRule> &>());
  (void)sizeof(hf::qss::FuzzyController::signal_in);
  (void)sizeof(hf::qss::FuzzyController::signal_out);
}

#include "models/building/controls.hpp"
void models_building_controls_hpp() {
  { using hf::building::Today; }
  (void)sizeof(hf::building::Today::year);
  (void)sizeof(hf::building::Today::month);
  (void)sizeof(hf::building::Today::day);
  (void)sizeof(hf::building::Today::type);
  (void)sizeof(hf::building::Today::daylight_saving);
  (void)sizeof(hf::building::Today::is_warm_up);
  { using hf::building::ZonePorts; }
  (void)sizeof(hf::building::ZonePorts::air_c);
  (void)sizeof(hf::building::ZonePorts::outdoor_c);
  (void)sizeof(hf::building::ZonePorts::today);
  (void)sizeof(hf::building::ZonePorts::gain_w);
  (void)sizeof(hf::building::ZonePorts::heating_c);
  (void)sizeof(hf::building::ZonePorts::cooling_c);
  (void)sizeof(hf::building::ZonePorts::opening_m2);
  { using hf::building::Controls; }
  { struct Heir : hf::building::Controls {
    const hf::input::Building & building() const override { std::abort(); }
    hf::devs::Coupled & model() override { std::abort(); }
    hf::building::ZonePorts zone(int, double) override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<const hf::building::Controls&>().building();
  (void)any<hf::building::Controls&>().model();
  (void)any<hf::building::Controls&>().zone(any<int>(), any<double>());
  { using hf::building::Controller; }
}

#include "models/scripting/script.hpp"
void models_scripting_script_hpp() {
  { using hf::scripting::Script; }
  (void)sizeof(hf::scripting::Script::name);
  (void)sizeof(hf::scripting::Script::text);
  (void)sizeof(hf::scripting::Script::seed);
  (void)sizeof(hf::scripting::Script::settings);
  (void)hf::scripting::read_script(any<const std::filesystem::path &>());
  { using hf::scripting::Plot; }
  (void)sizeof(hf::scripting::Plot::port);
  (void)sizeof(hf::scripting::Plot::name);
  (void)sizeof(hf::scripting::Plot::panel);
  (void)sizeof(hf::scripting::Plot::label);
  (void)sizeof(hf::scripting::Plot::style);
  { using hf::scripting::Model; }
  (void)sizeof(hf::scripting::Model::top);
  (void)sizeof(hf::scripting::Model::title);
  (void)sizeof(hf::scripting::Model::duration);
  (void)sizeof(hf::scripting::Model::plots);
  { using hf::scripting::Plots; }
  (void)hf::scripting::Plots::kWith;
  (void)hf::scripting::Plots::kWithout;
  (void)hf::scripting::build_model(any<const hf::scripting::Script &>());
  (void)hf::scripting::build_model(any<const hf::scripting::Script &>(), any<hf::scripting::Plots>());
  (void)hf::scripting::make_controller(any<const hf::scripting::Script &>());
}

#include "cluster/plan.hpp"
void cluster_plan_hpp() {
  { using hf::cluster::ProcessGraph; }
  (void)new hf::cluster::ProcessGraph(any<const hf::devs::Network &>());
  (void)sizeof(hf::cluster::ProcessGraph::graph);
  (void)sizeof(hf::cluster::ProcessGraph::couplings);
  (void)hf::cluster::place(any<const hf::devs::Network &>(), any<const hf::partitioner::Graph &>(), any<int>(), any<int>());
  { using hf::cluster::Request; }
  (void)sizeof(hf::cluster::Request::engine);
  (void)sizeof(hf::cluster::Request::threads);
  (void)sizeof(hf::cluster::Request::duration);
  (void)hf::cluster::plan(any<const hf::devs::Network &>(), any<const hf::cluster::Request &>());
  (void)hf::cluster::plan(any<const hf::devs::Network &>(), any<const hf::cluster::Request &>(), any<hf::sync::Transport &>());
}

#include "cluster/prediction.hpp"
void cluster_prediction_hpp() {
  { using hf::cluster::Machine; }
  (void)sizeof(hf::cluster::Machine::latency_s);
  (void)sizeof(hf::cluster::Machine::message_s);
  (void)hf::cluster::predict_seconds(any<const hf::devs::Network &>(), any<const hf::sync::Trace &>(), any<const std::vector<unsigned int> &>(), any<unsigned int>(), any<const hf::cluster::Machine &>());
}

#include "kernel/sync/layout.hpp"
void kernel_sync_layout_hpp() {
  { using hf::devs::wiring::Link; }
  (void)sizeof(hf::devs::wiring::Link::delay);
  (void)sizeof(hf::devs::wiring::Link::worker);
  (void)sizeof(hf::devs::wiring::Link::slot);
  (void)sizeof(hf::devs::wiring::Link::port);
  (void)sizeof(hf::devs::wiring::Link::lazy);
  (void)hf::sync::place_in_blocks(any<const hf::devs::Network &>(), any<unsigned int>());
  (void)hf::sync::incoming_lookaheads(any<const hf::devs::Network &>(), any<const std::vector<unsigned int> &>(), any<unsigned int>());
  { using hf::sync::Layout; }
  (void)std::is_void_v<hf::sync::Layout::Place>;
  (void)sizeof(hf::sync::Layout::Place::worker);
  (void)sizeof(hf::sync::Layout::Place::slot);
  (void)std::is_void_v<hf::sync::Layout::Tiles>;
  (void)sizeof(hf::sync::Layout::Tiles::bounds);
  (void)sizeof(hf::sync::Layout::Tiles::lookahead);
  (void)new hf::sync::Layout(any<const hf::devs::Network &>(), any<const std::vector<unsigned int> &>(), any<unsigned int>());
  (void)any<const hf::sync::Layout&>().links_from(any<const hf::devs::Network &>(), any<unsigned int>(), any<unsigned int>());
  (void)sizeof(hf::sync::Layout::places);
  (void)sizeof(hf::sync::Layout::members);
  (void)sizeof(hf::sync::Layout::tiles);
  (void)sizeof(hf::sync::Layout::links);
  (void)sizeof(hf::sync::Layout::bus_links);
  (void)sizeof(hf::sync::Layout::channel_ports);
  (void)sizeof(hf::sync::Layout::lookaheads);
}

#include "kernel/sync/pieces.hpp"
void kernel_sync_pieces_hpp() {
  { using hf::sync::Pieces; }
  (void)sizeof(hf::sync::Pieces::per_thread);
  (void)sizeof(hf::sync::Pieces::placement);
  (void)hf::sync::cut_into_pieces(any<const hf::devs::Network &>(), any<const std::vector<unsigned int> &>(), any<unsigned int>());
}

#include "kernel/sync/simulation.hpp"
void kernel_sync_simulation_hpp() {
  { using hf::sync::Simulation; }
  { struct Heir : hf::sync::Simulation {
    using hf::sync::Simulation::observe;
    using hf::sync::Simulation::inject;
    using hf::sync::Simulation::state;
    };
  }
  (void)new hf::sync::Simulation(any<hf::devs::Network>());
  (void)new hf::sync::Simulation(any<hf::devs::Network>(), any<hf::sync::Options>());
  (void)any<hf::sync::Simulation&>().run_until(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Simulation&>().run_until(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<const std::function<void ()> &>());
  (void)any<const hf::sync::Simulation&>().now();
  (void)any<const hf::sync::Simulation&>().is_local(any<const hf::devs::Atomic &>());
  (void)any<const hf::sync::Simulation&>().statistics();
  (void)any<const hf::sync::Simulation&>().network();
  (void)any<const hf::sync::Simulation&>().options();
  (void)any<hf::sync::Simulation&>().record(any<hf::sync::Trace &>());
}

#include "kernel/sync/tiles.hpp"
void kernel_sync_tiles_hpp() {
  { using hf::sync::Tiling; }
  (void)sizeof(hf::sync::Tiling::tiles);
  (void)sizeof(hf::sync::Tiling::lookahead);
  (void)hf::sync::find_tiles(any<const hf::devs::Network &>(), any<const std::vector<unsigned int> &>(), any<unsigned int>());
}

#include "models/building/placement.hpp"
void models_building_placement_hpp() {
  (void)hf::building::place(any<const hf::devs::Network &>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<const hf::building::RunOptions &>());
  (void)hf::building::partition_report(any<const hf::input::Building &>(), any<double>(), any<int>(), any<int>());
}

#include "models/district/batch_results.hpp"
void models_district_batch_results_hpp() {
  { using hf::district::Outcome; }
  (void)sizeof(hf::district::Outcome::inputs);
  (void)sizeof(hf::district::Outcome::failure);
  (void)hf::district::refuse_to_overwrite_input(any<const hf::district::Batch &>());
  (void)hf::district::write_results(any<const hf::district::Batch &>(), any<const hf::district::BuildingJobs &>(), any<const hf::district::Journal &>(), any<std::span<const hf::district::Outcome>>(), any<hf::district::BatchSummary &>());
}

#include "models/output/csv_writer.hpp"
void models_output_csv_writer_hpp() {
  { using hf::output::CsvWriter; }
  (void)new hf::output::CsvWriter(any<const std::filesystem::path &>(), any<std::span<const hf::output::Column>>(), any<bool>());
  (void)any<hf::output::CsvWriter&>().add(any<const hf::output::Stamp &>(), any<const hf::output::Cells &>());
  (void)any<hf::output::CsvWriter&>().file();
  (void)hf::output::csv_text(any<std::basic_string_view<char>>());
}

#include "models/output/eso_writer.hpp"
void models_output_eso_writer_hpp() {
  { using hf::output::kFirstColumnId; }
  { using hf::output::EsoWriter; }
  (void)std::is_void_v<hf::output::EsoWriter::State>;
  (void)sizeof(hf::output::EsoWriter::State::periods_begun);
  (void)sizeof(hf::output::EsoWriter::State::records);
  (void)new hf::output::EsoWriter(any<const std::filesystem::path &>(), any<std::span<const hf::output::Column>>(), any<const hf::output::Setting &>(), any<bool>());
  (void)any<hf::output::EsoWriter&>().add(any<const hf::output::Moment &>(), any<const hf::output::Cells &>());
  (void)any<hf::output::EsoWriter&>().end();
  (void)any<hf::output::EsoWriter&>().file();
  (void)any<hf::output::EsoWriter&>().state();
}

#include "models/output/hdf5_writer.hpp"
void models_output_hdf5_writer_hpp() {
  (void)hf::output::require_hdf5();
  (void)hf::output::write_hdf5(any<const std::filesystem::path &>(), any<std::span<const hf::output::Column>>(), any<hf::output::Recording &>(), any<const hf::output::Setting &>());
}

#include "models/output/sql_writer.hpp"
void models_output_sql_writer_hpp() {
  (void)hf::output::write_sql(any<const std::filesystem::path &>(), any<std::span<const hf::output::Column>>(), any<hf::output::Recording &>(), any<const hf::output::Setting &>(), any<std::span<const std::basic_string<char>>>());
  (void)hf::output::describe_run(any<const hf::output::Database &>(), any<const hf::output::Setting &>(), any<std::span<const std::basic_string<char>>>());
}

#include "models/building/faces/wall_library.hpp"
void models_building_faces_wall_library_hpp() {
  { using hf::building::WallLibrary; }
  (void)std::is_void_v<hf::building::WallLibrary::Use>;
  (void)hf::building::WallLibrary::Use::kWhole;
  (void)hf::building::WallLibrary::Use::kFarFaceImposed;
  (void)hf::building::WallLibrary::Use::kHalf;
  (void)hf::building::WallLibrary::Use::kDelayedHalf;
  (void)new hf::building::WallLibrary(any<double>(), any<const hf::building::FaceKernel &>());
  (void)any<hf::building::WallLibrary&>().delay_s(any<const hf::physics::Slab &>());
  (void)any<hf::building::WallLibrary&>().wall(any<const hf::physics::Slab &>(), any<hf::building::WallLibrary::Use>());
  (void)any<hf::building::WallLibrary&>().block(any<std::span<const hf::physics::ModalWall *const>>());
}

#include "models/building/faces/fluxes-inl.hpp"

#include "models/building/zone/step_choice.hpp"
void models_building_zone_step_choice_hpp() {
  { using hf::building::Jump; }
  (void)sizeof(hf::building::Jump::air_k);
  (void)sizeof(hf::building::Jump::air_move_k);
  (void)sizeof(hf::building::Jump::radiant_w);
  { using hf::building::StepChoice; }
  (void)new hf::building::StepChoice(any<float>(), any<const hf::building::Faces &>(), any<float>());
  (void)any<const hf::building::StepChoice&>().after_bend(any<float>(), any<float>());
  (void)any<const hf::building::StepChoice&>().across_kink(any<float>());
  (void)any<const hf::building::StepChoice&>().before_switch(any<float>(), any<const hf::building::AirSolution &>());
  (void)any<const hf::building::StepChoice&>().after_jump(any<const hf::building::Jump &>(), any<float>());
  (void)any<const hf::building::StepChoice&>().air_conductance_w_k();
}

#include "models/building/zone/ledger.hpp"
void models_building_zone_ledger_hpp() {
  (void)hf::building::refuse_temperature();
  { using hf::building::Ledger; }
  { struct Heir : hf::building::Ledger {
    using hf::building::Ledger::serialize;
    };
  }
  (void)sizeof(hf::building::Ledger::hour);
  (void)sizeof(hf::building::Ledger::net_gain_j);
  (void)sizeof(hf::building::Ledger::gross_gain_j);
  (void)sizeof(hf::building::Ledger::jump_heating_j);
  (void)sizeof(hf::building::Ledger::jump_cooling_j);
  (void)any<hf::building::Ledger&>().add_gain(any<float>());
  (void)any<hf::building::Ledger&>().add_delivery(any<float>(), any<float>());
  (void)any<hf::building::Ledger&>().add_jump(any<float>());
  (void)any<hf::building::Ledger&>().close_hour();
}

#include "models/building/solar/interior.hpp"
void models_building_solar_interior_hpp() {
  (void)hf::building::add_block(any<float *__restrict>(), any<const float *__restrict>(), any<unsigned long>(), any<double>());
  { using hf::building::GroupState; }
  (void)sizeof(hf::building::GroupState::building);
  (void)sizeof(hf::building::GroupState::windows);
  (void)sizeof(hf::building::GroupState::places);
  (void)sizeof(hf::building::GroupState::group);
  (void)sizeof(hf::building::GroupState::is_shaded);
  (void)sizeof(hf::building::GroupState::stride);
  (void)any<const hf::building::GroupState&>().window_type(any<int>());
  { using hf::building::Views; }
  (void)new hf::building::Views(any<const hf::input::Building &>());
  (void)any<hf::building::Views&>().from(any<int>());
  { using hf::building::Interior; }
  (void)new hf::building::Interior(any<const hf::building::GroupState &>());
  (void)std::is_void_v<hf::building::Interior::Sink>;
  (void)sizeof(hf::building::Interior::Sink::block);
  (void)sizeof(hf::building::Interior::Sink::pool);
  (void)any<const hf::building::Interior&>().enclosure_of(any<int>());
  (void)any<const hf::building::Interior&>().strike(any<int>(), any<const std::array<double, 3> &>(), any<double>(), any<const hf::building::Interior::Sink &>());
  (void)any<const hf::building::Interior&>().light_floors(any<unsigned long>(), any<const hf::building::Interior::Sink &>());
  (void)any<const hf::building::Interior&>().radiate(any<int>(), any<double>(), any<hf::building::Views &>(), any<const hf::building::Interior::Sink &>());
  (void)any<const hf::building::Interior&>().settle(any<const hf::building::Interior::Sink &>());
}

#include "models/building/solar/shade_positions.hpp"
void models_building_solar_shade_positions_hpp() {
  (void)hf::building::triggers_of(any<const hf::input::ShadingControl &>());
  (void)hf::building::add_triggers(any<const hf::building::ZoneTriggers &>(), any<hf::building::ZoneTriggers &>());
  { using hf::building::ShadePositions; }
  (void)sizeof(hf::building::ShadePositions::kMost);
  (void)sizeof(hf::building::ShadePositions::is_shaded);
  (void)sizeof(hf::building::ShadePositions::plan);
  { using hf::building::ShadeControls; }
  (void)new hf::building::ShadeControls(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<std::span<const hf::input::Day>>(), any<const hf::building::Sunlight &>());
  (void)any<const hf::building::ShadeControls&>().positions(any<const hf::building::LightGroups &>(), any<const hf::building::LightGroup &>(), any<std::span<const hf::building::Exposure>>());
}

#include "models/scripting/interpreter.hpp"
void models_scripting_interpreter_hpp() {
  { using hf::scripting::Verb; }
  (void)hf::scripting::Verb::kAdd;
  (void)hf::scripting::Verb::kConnect;
  (void)hf::scripting::Verb::kPlot;
  (void)hf::scripting::Verb::kCouple;
  (void)hf::scripting::Verb::kSend;
  (void)hf::scripting::Verb::kSchedule;
  (void)hf::scripting::Verb::kNow;
  (void)hf::scripting::Verb::kElapsed;
  (void)hf::scripting::Verb::kRemaining;
  { using hf::scripting::Host; }
  { struct Heir : hf::scripting::Host {
    int perform(hf::scripting::Verb, lua_State *) override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<hf::scripting::Host&>().perform(any<hf::scripting::Verb>(), any<lua_State *>());
  (void)hf::scripting::refuse(any<hf::scripting::Verb>());
  { using hf::scripting::kTypes; }
  { using hf::scripting::kAtomicTypes; }
  { using hf::scripting::kCoupledTypes; }
  { using hf::scripting::kTop; }
  { using hf::scripting::kSelf; }
  { using hf::scripting::Interpreter; }
  (void)new hf::scripting::Interpreter(any<const hf::scripting::Script &>(), any<bool>());
  (void)hf::scripting::Interpreter::of(any<lua_State *>());
  (void)any<hf::scripting::Interpreter&>().run(any<hf::scripting::Host *>(), any<const std::function<void (lua_State *)> &>());
  (void)any<hf::scripting::Interpreter&>().charge(any<unsigned long>());
  (void)any<hf::scripting::Interpreter&>().name_stream(any<std::basic_string<char>>());
  (void)any<hf::scripting::Interpreter&>().reseed(any<unsigned long>());
  (void)any<const hf::scripting::Interpreter&>().host();
  (void)any<const hf::scripting::Interpreter&>().is_loading();
  (void)any<const hf::scripting::Interpreter&>().is_quiet();
  (void)sizeof(hf::scripting::Interpreter::random);
  (void)hf::scripting::position(any<lua_State *>());
  { using hf::scripting::guarded; }
}

#include "models/scripting/lua_model.hpp"
void models_scripting_lua_model_hpp() {
  { using hf::scripting::Program; }
  (void)sizeof(hf::scripting::Program::script);
  (void)sizeof(hf::scripting::Program::digest);
  (void)sizeof(hf::scripting::Program::crowded_span);
  { using hf::scripting::Ports; }
  (void)sizeof(hf::scripting::Ports::inputs);
  (void)sizeof(hf::scripting::Ports::outputs);
  (void)hf::scripting::declare_ports(any<lua_State *>(), any<int>(), any<hf::devs::Component &>());
  { using hf::scripting::LuaModel; }
  (void)sizeof(hf::scripting::LuaModel::kReversible);
  (void)std::is_void_v<hf::scripting::LuaModel::State>;
  { struct Heir : hf::scripting::LuaModel::State {
    using hf::scripting::LuaModel::State::serialize;
    };
  }
  (void)sizeof(hf::scripting::LuaModel::State::instance);
  (void)any<const hf::scripting::LuaModel::State&>().save();
  (void)any<const hf::scripting::LuaModel::State&>().restore(any<std::basic_string_view<char>>());
  (void)new hf::scripting::LuaModel(any<std::shared_ptr<const hf::scripting::Program>>(), any<long long>(), any<std::basic_string<char>>(), any<std::basic_string<char>>());
  (void)any<const hf::scripting::LuaModel&>().initial_state();
  (void)any<const hf::scripting::LuaModel&>().time_advance(any<const hf::scripting::LuaModel::State &>());
  (void)any<const hf::scripting::LuaModel&>().internal(any<hf::scripting::LuaModel::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::scripting::LuaModel&>().external(any<hf::scripting::LuaModel::State &>(), any<hf::devs::Context &>());
  (void)sizeof(hf::scripting::LuaModel::named_ports);
  (void)hf::scripting::check_span(any<lua_State *>(), any<int>());
}

#include "models/examples/catalogue.hpp"
void models_examples_catalogue_hpp() {
  { using hf::examples::Example; }
  (void)sizeof(hf::examples::Example::name);
  (void)sizeof(hf::examples::Example::purpose);
  (void)sizeof(hf::examples::Example::cases);
  (void)sizeof(hf::examples::Example::run);
  (void)sizeof(hf::examples::Example::draw);
  (void)sizeof(hf::examples::Example::script);
  (void)hf::examples::catalogue();
  (void)hf::examples::write_figure(any<const hf::examples::Figure &>(), any<const std::filesystem::path &>(), any<const std::basic_string<char> &>());
}

#include "models/examples/experiment.hpp"
void models_examples_experiment_hpp() {
  { using hf::examples::Setup; }
  (void)sizeof(hf::examples::Setup::request);
  (void)sizeof(hf::examples::Setup::transport);
  (void)sizeof(hf::examples::Setup::diagram);
  { using hf::examples::Curve; }
  (void)sizeof(hf::examples::Curve::name);
  (void)sizeof(hf::examples::Curve::port);
  (void)sizeof(hf::examples::Curve::style);
  { using hf::examples::Chart; }
  (void)sizeof(hf::examples::Chart::title);
  (void)sizeof(hf::examples::Chart::label);
  (void)sizeof(hf::examples::Chart::curves);
  { using hf::examples::Experiment; }
  (void)sizeof(hf::examples::Experiment::title);
  (void)sizeof(hf::examples::Experiment::duration);
  (void)sizeof(hf::examples::Experiment::charts);
  (void)sizeof(hf::examples::Experiment::expects_error);
  (void)hf::examples::run(any<hf::devs::Coupled &>(), any<const hf::examples::Experiment &>(), any<const hf::examples::Setup &>());
  (void)hf::examples::run(any<const hf::scripting::Script &>(), any<const hf::examples::Setup &>());
}

#include "kernel/sync/worker.hpp"
void kernel_sync_worker_hpp() {
  { using hf::sync::Observer; }
  { using hf::sync::Failure; }
  (void)sizeof(hf::sync::Failure::time);
  (void)sizeof(hf::sync::Failure::model);
  (void)sizeof(hf::sync::Failure::cause);
  (void)hf::sync::comes_before(any<const hf::sync::Failure &>(), any<const hf::sync::Failure &>(), any<const hf::devs::Network &>());
  { using hf::sync::Worker; }
  (void)std::is_void_v<hf::sync::Worker::Process>;
  (void)sizeof(hf::sync::Worker::Process::first_slot);
  (void)sizeof(hf::sync::Worker::Process::slot_count);
  (void)sizeof(hf::sync::Worker::Process::speculated);
  (void)sizeof(hf::sync::Worker::Process::members);
  (void)new hf::sync::Worker(any<const hf::devs::Network &>(), any<const hf::sync::Layout &>(), any<unsigned int>(), any<const hf::sync::Options &>());
  (void)any<const hf::sync::Worker&>().number();
  (void)any<const hf::sync::Worker&>().instants();
  (void)any<const hf::sync::Worker&>().next_time();
  (void)any<const hf::sync::Worker&>().next_time(any<unsigned int>());
  (void)any<const hf::sync::Worker&>().failure();
  (void)any<const hf::sync::Worker&>().failed();
  (void)any<hf::sync::Worker&>().slots();
  (void)any<hf::sync::Worker&>().process_of(any<unsigned int>());
  (void)any<hf::sync::Worker&>().outboxes();
  (void)any<hf::sync::Worker&>().stragglers();
  (void)any<hf::sync::Worker&>().run_through(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<const hf::sync::Worker&>().end_of_window(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Worker&>().list_due(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Worker&>().run_window(any<std::span<const unsigned int>>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Worker&>().run_instant(any<unsigned int>(), any<hf::sync::Journal *>());
  (void)any<hf::sync::Worker&>().declare_failure();
  (void)any<hf::sync::Worker&>().watch_through(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<const hf::sync::Worker&>().may_be_straggler(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Worker&>().deliver(any<const hf::devs::wiring::Header &>(), any<const unsigned long *>());
  (void)any<hf::sync::Worker&>().deliver_all(any<const std::vector<unsigned long> &>());
  (void)any<hf::sync::Worker&>().cancel(any<const hf::devs::wiring::Header &>());
  (void)any<hf::sync::Worker&>().reschedule(any<hf::sync::Slot &>());
  (void)any<hf::sync::Worker&>().observe(any<unsigned int>(), any<unsigned int>(), any<std::function<void (std::chrono::duration<long, std::ratio<1, 1000000000>>, const unsigned long *)>>());
  (void)any<hf::sync::Worker&>().publish(any<const hf::sync::Journal::Kept &>());
  (void)any<hf::sync::Worker&>().record(any<hf::sync::Trace &>());
}

#include "cluster/scaling.hpp"
void cluster_scaling_hpp() {
  { using hf::cluster::Scaling; }
  (void)std::is_void_v<hf::cluster::Scaling::Point>;
  (void)sizeof(hf::cluster::Scaling::Point::cores);
  (void)sizeof(hf::cluster::Scaling::Point::seconds);
  (void)sizeof(hf::cluster::Scaling::Point::speedup);
  (void)sizeof(hf::cluster::Scaling::strong);
  (void)sizeof(hf::cluster::Scaling::weak);
  (void)sizeof(hf::cluster::Scaling::predicted);
  (void)sizeof(hf::cluster::Scaling::engine);
  (void)sizeof(hf::cluster::Scaling::duration);
  (void)sizeof(hf::cluster::Scaling::latency_s);
  { using hf::cluster::Subject; }
  (void)sizeof(hf::cluster::Subject::top);
  (void)sizeof(hf::cluster::Subject::start);
  (void)hf::cluster::study_scaling(any<const std::function<hf::cluster::Subject (int)> &>(), any<const hf::cluster::Request &>(), any<double>(), any<hf::sync::Transport &>());
}

#include "kernel/sync/checkpoints.hpp"
void kernel_sync_checkpoints_hpp() {
  { using hf::sync::Checkpoints; }
  (void)new hf::sync::Checkpoints(any<std::filesystem::path>());
  (void)new hf::sync::Checkpoints(any<std::filesystem::path>(), any<std::basic_string<char>>());
  (void)any<const hf::sync::Checkpoints&>().save(any<const hf::sync::Simulation &>());
  (void)any<const hf::sync::Checkpoints&>().save(any<const hf::sync::Simulation &>(), any<std::basic_string_view<char>>());
  (void)std::is_void_v<hf::sync::Checkpoints::Restored>;
  (void)sizeof(hf::sync::Checkpoints::Restored::driver_data);
  (void)sizeof(hf::sync::Checkpoints::Restored::warning);
  (void)any<const hf::sync::Checkpoints&>().restore(any<hf::sync::Simulation &>());
  (void)any<const hf::sync::Checkpoints&>().peek(any<hf::sync::Transport &>());
  (void)hf::sync::remove_checkpoints(any<const std::filesystem::path &>());
}

#include "models/examples/devstone.hpp"
void models_examples_devstone_hpp() {
  { using hf::examples::DevstoneCase; }
  (void)std::is_void_v<hf::examples::DevstoneCase::Kind>;
  (void)hf::examples::DevstoneCase::Kind::kLi;
  (void)hf::examples::DevstoneCase::Kind::kHi;
  (void)hf::examples::DevstoneCase::Kind::kHo;
  (void)sizeof(hf::examples::DevstoneCase::kind);
  (void)sizeof(hf::examples::DevstoneCase::injections);
  (void)sizeof(hf::examples::DevstoneCase::width);
  (void)sizeof(hf::examples::DevstoneCase::depth);
  (void)hf::examples::devstone_case(any<std::basic_string_view<char>>());
  (void)hf::examples::make_devstone(any<const hf::examples::DevstoneCase &>());
  (void)hf::examples::devstone_transitions(any<const hf::sync::Simulation &>());
}

#include "models/examples/phold.hpp"
void models_examples_phold_hpp() {
  { using hf::examples::PholdCase; }
  (void)any<const hf::examples::PholdCase&>().last_time();
  (void)sizeof(hf::examples::PholdCase::processes);
  (void)sizeof(hf::examples::PholdCase::population);
  (void)sizeof(hf::examples::PholdCase::remote_share);
  (void)sizeof(hf::examples::PholdCase::end_s);
  (void)sizeof(hf::examples::PholdCase::lookahead_s);
  (void)sizeof(hf::examples::PholdCase::busy_work);
  (void)hf::examples::phold_case(any<std::basic_string_view<char>>());
  { using hf::examples::PholdRandom; }
  (void)any<hf::examples::PholdRandom&>().uniform();
  (void)any<hf::examples::PholdRandom&>().exponential(any<double>());
  (void)sizeof(hf::examples::PholdRandom::state);
  (void)hf::examples::make_phold(any<const hf::examples::PholdCase &>());
  (void)hf::examples::phold_events(any<const hf::sync::Simulation &>());
}

#include "models/output/output_folder.hpp"
void models_output_output_folder_hpp() {
  { using hf::output::Plan; }
  (void)sizeof(hf::output::Plan::setting);
  (void)sizeof(hf::output::Plan::selection);
  (void)sizeof(hf::output::Plan::probing);
  (void)sizeof(hf::output::Plan::names);
  (void)sizeof(hf::output::Plan::hdf5);
  { using hf::output::Attachment; }
  (void)sizeof(hf::output::Attachment::add);
  (void)sizeof(hf::output::Attachment::save);
  (void)sizeof(hf::output::Attachment::resume);
  (void)sizeof(hf::output::Attachment::finish);
  { using hf::output::OutputFolder; }
  (void)hf::output::OutputFolder::withdraw_summary(any<const std::filesystem::path &>());
  (void)hf::output::OutputFolder::withdraw_results(any<const std::filesystem::path &>(), any<const hf::output::FileNames &>());
  (void)hf::output::OutputFolder::record_failure(any<const std::filesystem::path &>(), any<const hf::output::FileNames &>(), any<const std::basic_string<char> &>(), any<double>());
  (void)new hf::output::OutputFolder(any<const std::filesystem::path &>(), any<const hf::input::Building &>());
  (void)new hf::output::OutputFolder(any<const std::filesystem::path &>(), any<hf::output::Plan>());
  (void)any<hf::output::OutputFolder&>().attach(any<hf::output::Attachment>());
  (void)any<hf::output::OutputFolder&>().add(any<const hf::building::DayResults &>());
  (void)any<hf::output::OutputFolder&>().save();
  (void)any<hf::output::OutputFolder&>().resume(any<const std::filesystem::path &>(), any<std::basic_string_view<char>>());
  (void)any<hf::output::OutputFolder&>().finish(any<hf::building::RunReport>(), any<double>());
}

#include "models/output/streams.hpp"
void models_output_streams_hpp() {
  { using hf::output::Streams; }
  (void)std::is_void_v<hf::output::Streams::Choice>;
  (void)sizeof(hf::output::Streams::Choice::meter_csv);
  (void)sizeof(hf::output::Streams::Choice::eso);
  (void)sizeof(hf::output::Streams::Choice::mtr);
  (void)sizeof(hf::output::Streams::Choice::recording);
  (void)std::is_void_v<hf::output::Streams::Saved>;
  (void)sizeof(hf::output::Streams::Saved::choice);
  (void)sizeof(hf::output::Streams::Saved::columns);
  (void)sizeof(hf::output::Streams::Saved::files);
  (void)sizeof(hf::output::Streams::Saved::reporter);
  (void)sizeof(hf::output::Streams::Saved::eso);
  (void)sizeof(hf::output::Streams::Saved::mtr);
  (void)sizeof(hf::output::Streams::Saved::counts);
  (void)hf::output::Streams::all_names(any<const hf::output::FileNames &>());
  (void)hf::output::Streams::identity_of(any<const hf::output::Column &>());
  (void)new hf::output::Streams(any<const std::filesystem::path &>(), any<const hf::output::FileNames &>(), any<hf::output::Streams::Choice>(), any<std::vector<hf::output::Column>>(), any<const hf::output::Setting &>(), any<const hf::building::Probing &>());
  (void)any<hf::output::Streams&>().add(any<const hf::building::DayResults &>());
  (void)any<hf::output::Streams&>().save();
  (void)any<hf::output::Streams&>().resume(any<const std::filesystem::path &>(), any<hf::output::Streams::Saved>());
  (void)any<hf::output::Streams&>().finish();
  (void)any<const hf::output::Streams&>().columns();
  (void)any<hf::output::Streams&>().recording();
}

#include "models/building/scene.hpp"
void models_building_scene_hpp() {
  { using hf::building::Tolerances; }
  (void)new hf::building::Tolerances(any<double>());
  (void)sizeof(hf::building::Tolerances::step_k);
  (void)sizeof(hf::building::Tolerances::message_k);
  (void)sizeof(hf::building::Tolerances::settle_k);
  (void)sizeof(hf::building::Tolerances::wall);
  { using hf::building::Scene; }
  (void)new hf::building::Scene(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::input::RunPeriod &>(), any<double>(), any<const hf::building::FaceKernel &>());
  (void)new hf::building::Scene(any<const hf::input::Building &>(), any<hf::building::SiteTables &>(), any<const hf::input::RunPeriod &>(), any<double>(), any<const hf::building::FaceKernel &>());
  (void)any<const hf::building::Scene&>().wind_ratio(any<double>());
  (void)any<const hf::building::Scene&>().above_station_k(any<double>());
  (void)any<const hf::building::Scene&>().air_capacity_j_k(any<const hf::input::Zone &>());
  (void)any<const hf::building::Scene&>().other_side_c(any<const hf::input::OtherSide &>(), any<unsigned long>(), any<double>(), any<double>(), any<double>(), any<double>());
  (void)sizeof(hf::building::Scene::building);
  (void)sizeof(hf::building::Scene::days);
  (void)sizeof(hf::building::Scene::timetable);
  (void)sizeof(hf::building::Scene::shared_climate);
  (void)sizeof(hf::building::Scene::climate);
  (void)sizeof(hf::building::Scene::solar);
  (void)sizeof(hf::building::Scene::fc_factor_ground_c);
  (void)sizeof(hf::building::Scene::pressure_pa);
  (void)sizeof(hf::building::Scene::standard_density_kg_m3);
  (void)sizeof(hf::building::Scene::tolerances);
  (void)sizeof(hf::building::Scene::kernel);
  (void)sizeof(hf::building::Scene::walls);
  (void)sizeof(hf::building::Scene::tables);
}

#include "models/building/solar/group_table.hpp"
void models_building_solar_group_table_hpp() {
  { using hf::building::DiffuseIncidence; }
  (void)sizeof(hf::building::DiffuseIncidence::dome);
  (void)sizeof(hf::building::DiffuseIncidence::horizon);
  (void)sizeof(hf::building::DiffuseIncidence::ground);
  (void)hf::building::diffuse_incidence(any<const hf::input::Surface &>(), any<const hf::building::Receiver &>());
  (void)hf::building::circumsolar_cosine(any<const hf::input::Surface &>(), any<double>());
  (void)hf::building::group_table(any<const hf::building::GroupState &>(), any<std::span<const hf::building::MeanSun>>(), any<std::span<const hf::building::Exposure>>(), any<hf::building::Views &>());
}

#include "models/scripting/zones.hpp"
void models_scripting_zones_hpp() {
  (void)hf::scripting::push_building(any<lua_State *>(), any<const hf::input::Building &>());
  { using hf::scripting::ZonePart; }
  (void)new hf::scripting::ZonePart(any<hf::building::Controls &>(), any<hf::devs::Coupled &>(), any<int>(), any<double>());
  (void)any<const hf::scripting::ZonePart&>().join(any<const std::basic_string<char> &>(), any<const std::basic_string<char> &>(), any<const std::basic_string<char> &>(), any<hf::scripting::Ports &>());
}

#include "models/examples/zeigler/examples.hpp"
void models_examples_zeigler_examples_hpp() {
  (void)hf::examples::barrel(any<const hf::examples::Setup &>());
  (void)hf::examples::staircase(any<const hf::examples::Setup &>());
  (void)hf::examples::neuron(any<const hf::examples::Setup &>());
  (void)hf::examples::pendulum(any<const hf::examples::Setup &>());
  (void)hf::examples::zeno(any<const hf::examples::Setup &>());
  (void)hf::examples::lti(any<const hf::examples::Setup &>());
  (void)hf::examples::fuzzy(any<const hf::examples::Setup &>());
  (void)hf::examples::robots(any<const hf::examples::Setup &>());
  { using hf::examples::Timetable; }
  { struct Heir : hf::examples::Timetable<double> {
    using hf::examples::Timetable<double>::Entries;
    using hf::examples::Timetable<double>::State;
    using hf::examples::Timetable<double>::time_advance;
    using hf::examples::Timetable<double>::internal;
    using hf::examples::Timetable<double>::entries;
    using hf::examples::Timetable<double>::out;
    };
  }
}

#include "kernel/sync/synchronizer.hpp"
void kernel_sync_synchronizer_hpp() {
  { using hf::sync::Synchronizer; }
  { struct Heir : hf::sync::Synchronizer {
    bool poll() override { std::abort(); }
    using hf::sync::Synchronizer::take_verdict;
    using hf::sync::Synchronizer::safe_through;
    using hf::sync::Synchronizer::post_mail;
    using hf::sync::Synchronizer::report;
    using hf::sync::Synchronizer::worker_;
    using hf::sync::Synchronizer::exchange_;
    using hf::sync::Synchronizer::lookahead_;
    using hf::sync::Synchronizer::gvt_;
    using hf::sync::Synchronizer::end_;
    using hf::sync::Synchronizer::mail_;
    using hf::sync::Synchronizer::rounds_;
    using hf::sync::Synchronizer::reported_;
    using hf::sync::Synchronizer::done_;
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<hf::sync::Synchronizer&>().begin(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::Synchronizer&>().poll();
  (void)any<const hf::sync::Synchronizer&>().done();
  (void)any<const hf::sync::Synchronizer&>().rounds();
  (void)any<const hf::sync::Synchronizer&>().add_costs(any<hf::sync::Statistics &>());
}

#include "cluster/scaling_report.hpp"
void cluster_scaling_report_hpp() {
  (void)hf::cluster::scaling_csv(any<const hf::cluster::Scaling &>());
  (void)hf::cluster::scaling_svg(any<const hf::cluster::Scaling &>());
  (void)hf::cluster::scaling_table(any<const hf::cluster::Scaling &>());
}

#include "models/building/scaling.hpp"
void models_building_scaling_hpp() {
  (void)hf::building::study_scaling(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::building::RunOptions &>(), any<unsigned long>(), any<double>());
}

#include "models/output/saved_results.hpp"
void models_output_saved_results_hpp() {
  { using hf::output::SavedResults; }
  (void)sizeof(hf::output::SavedResults::streams);
  (void)sizeof(hf::output::SavedResults::hdf5);
  (void)sizeof(hf::output::SavedResults::attachment);
  (void)hf::output::encode_results(any<hf::output::Summarizer &>(), any<hf::output::SavedResults>());
  (void)hf::output::is_format_one(any<std::basic_string_view<char>>());
  (void)hf::output::decode_results(any<std::basic_string_view<char>>(), any<hf::output::Summarizer &>());
  (void)hf::output::decode_format_one(any<std::basic_string_view<char>>(), any<unsigned long>(), any<hf::output::Summarizer &>());
}

#include "models/building/topology.hpp"
void models_building_topology_hpp() {
  { using hf::building::Link; }
  (void)std::is_void_v<hf::building::Link::Kind>;
  (void)hf::building::Link::Kind::kWall;
  (void)hf::building::Link::Kind::kOpening;
  (void)hf::building::Link::Kind::kAirIn;
  (void)hf::building::Link::Kind::kAirOut;
  (void)sizeof(hf::building::Link::kind);
  (void)sizeof(hf::building::Link::subject);
  (void)sizeof(hf::building::Link::other_zone);
  (void)sizeof(hf::building::Link::other_link);
  (void)sizeof(hf::building::Link::delay_s);
  { using hf::building::Topology; }
  (void)new hf::building::Topology(any<const hf::building::Scene &>());
  (void)sizeof(hf::building::Topology::links_of_zone);
  (void)sizeof(hf::building::Topology::groups);
  (void)std::is_void_v<hf::building::Topology::Place>;
  (void)sizeof(hf::building::Topology::Place::group);
  (void)sizeof(hf::building::Topology::Place::member);
  (void)sizeof(hf::building::Topology::place_of_zone);
  (void)hf::building::is_far_face_imposed(any<const hf::input::Building &>(), any<const hf::input::Surface &>());
  (void)hf::building::slab_of(any<const hf::input::Building &>(), any<int>());
  (void)hf::building::wall_warnings(any<const hf::input::Building &>());
}

#include "models/building/zone/schedule_slots.hpp"
void models_building_zone_schedule_slots_hpp() {
  { using hf::building::Slot; }
  { using hf::building::SlotValues; }
  { using hf::building::ScheduleSlots; }
  (void)std::is_void_v<hf::building::ScheduleSlots::Cursor>;
  { struct Heir : hf::building::ScheduleSlots::Cursor {
    using hf::building::ScheduleSlots::Cursor::serialize;
    };
  }
  (void)sizeof(hf::building::ScheduleSlots::Cursor::step);
  (void)sizeof(hf::building::ScheduleSlots::Cursor::until_s);
  (void)std::is_void_v<hf::building::ScheduleSlots::State>;
  { struct Heir : hf::building::ScheduleSlots::State {
    using hf::building::ScheduleSlots::State::serialize;
    };
  }
  (void)sizeof(hf::building::ScheduleSlots::State::values);
  (void)sizeof(hf::building::ScheduleSlots::State::cursors);
  (void)sizeof(hf::building::ScheduleSlots::State::next_change_s);
  (void)new hf::building::ScheduleSlots(any<const hf::building::Scene &>());
  (void)any<hf::building::ScheduleSlots&>().add(any<int>());
  (void)any<hf::building::ScheduleSlots&>().add(any<int>(), any<double>());
  (void)any<const hf::building::ScheduleSlots&>().initial_state();
  (void)any<const hf::building::ScheduleSlots&>().advance(any<hf::building::ScheduleSlots::State &>(), any<unsigned long>(), any<int>());
}

#include "models/methods/network/spans.hpp"
void models_methods_network_spans_hpp() {
  { using hf::methods::kHourS; }
  { using hf::methods::Span; }
  (void)sizeof(hf::methods::Span::day);
  (void)sizeof(hf::methods::Span::from_s);
  (void)sizeof(hf::methods::Span::to_s);
  (void)any<const hf::methods::Span&>().node();
  (void)hf::methods::spans_of_day(any<const hf::building::Scene &>(), any<unsigned long>());
  (void)hf::methods::weather_at(any<const hf::building::Scene &>(), any<const hf::methods::Span &>(), any<double>());
}

#include "models/building/solar/surface_sunlight.hpp"
void models_building_solar_surface_sunlight_hpp() {
  { using hf::building::SunResponse; }
  (void)sizeof(hf::building::SunResponse::beam);
  (void)sizeof(hf::building::SunResponse::circumsolar);
  (void)sizeof(hf::building::SunResponse::diffuse);
  (void)any<const hf::building::SunResponse&>().at(any<const hf::building::SolarNode &>());
  { using hf::building::SurfaceSunlight; }
  (void)sizeof(hf::building::SurfaceSunlight::surface);
  (void)sizeof(hf::building::SurfaceSunlight::sunlit);
  (void)sizeof(hf::building::SurfaceSunlight::beam_w_m2);
  (void)sizeof(hf::building::SurfaceSunlight::sky_w_m2);
  (void)sizeof(hf::building::SurfaceSunlight::ground_w_m2);
  (void)sizeof(hf::building::SurfaceSunlight::transmitted_w);
  (void)hf::building::surface_sunlight(any<const hf::input::Surface &>(), any<const hf::building::Exposure &>(), any<const hf::building::Receiver &>());
  (void)hf::building::transmitted_w(any<const hf::input::Building &>(), any<const hf::building::Exposure &>(), any<const hf::building::Receiver &>(), any<const hf::physics::WindowOptics &>());
}

#include "models/scripting/assembly.hpp"
void models_scripting_assembly_hpp() {
  (void)hf::scripting::place_of_type(any<lua_State *>(), any<int>(), any<const char *>());
  (void)hf::scripting::formalism_of(any<lua_State *>(), any<int>());
  { using hf::scripting::Assembly; }
  (void)new hf::scripting::Assembly(any<std::shared_ptr<const hf::scripting::Program>>(), any<std::vector<hf::scripting::Plot> *>(), any<hf::building::Controls *>());
  (void)any<hf::scripting::Assembly&>().build(any<lua_State *>(), any<int>(), any<hf::devs::Coupled &>());
  (void)any<const hf::scripting::Assembly&>().path();
}

#include "kernel/sync/conservative.hpp"
void kernel_sync_conservative_hpp() {
  { using hf::sync::Conservative; }
  (void)any<hf::sync::Conservative&>().poll();
}

#include "kernel/sync/team.hpp"
void kernel_sync_team_hpp() {
  { using hf::sync::Team; }
  (void)new hf::sync::Team(any<std::vector<std::unique_ptr<hf::sync::Synchronizer>>>(), any<hf::sync::Exchange &>(), any<int>(), any<bool>());
  (void)any<hf::sync::Team&>().run(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<const std::function<void ()> &>());
  (void)any<const hf::sync::Team&>().add_costs(any<hf::sync::Statistics &>());
}

#include "kernel/sync/time_warp.hpp"
void kernel_sync_time_warp_hpp() {
  { using hf::sync::TimeWarp; }
  (void)new hf::sync::TimeWarp(any<hf::sync::Worker &>(), any<hf::sync::Exchange &>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)any<hf::sync::TimeWarp&>().poll();
  (void)any<const hf::sync::TimeWarp&>().add_costs(any<hf::sync::Statistics &>());
}

#include "models/building/zone/face_layout.hpp"
void models_building_zone_face_layout_hpp() {
  { using hf::building::FaceSpec; }
  (void)sizeof(hf::building::FaceSpec::surface);
  (void)sizeof(hf::building::FaceSpec::link);
  (void)sizeof(hf::building::FaceSpec::wall);
  (void)sizeof(hf::building::FaceSpec::resistance);
  (void)sizeof(hf::building::FaceSpec::enclosure);
  (void)sizeof(hf::building::FaceSpec::area_m2);
  (void)sizeof(hf::building::FaceSpec::open_sky_share);
  (void)sizeof(hf::building::FaceSpec::is_glazing);
  (void)sizeof(hf::building::FaceSpec::outer);
  (void)sizeof(hf::building::FaceSpec::inner);
  (void)hf::building::inside_convection(any<const hf::building::Scene &>(), any<const hf::building::FaceSpec &>());
  (void)hf::building::outside_convection(any<const hf::building::Scene &>(), any<const hf::input::Surface &>());
  (void)hf::building::describe_faces(any<const hf::building::Scene &>(), any<int>(), any<const hf::building::ZoneSolar &>(), any<const hf::building::SolarTable &>());
  (void)hf::building::list_faces(any<const hf::building::Scene &>(), any<int>(), any<std::span<const hf::building::Link>>(), any<const hf::building::ZoneSolar &>(), any<const hf::building::SolarTable &>());
  (void)hf::building::radiant_sources(any<std::span<const hf::building::FaceSpec>>(), any<const hf::building::SolarTable &>());
  (void)hf::building::lay_out(any<const hf::building::Scene &>(), any<std::span<const hf::building::FaceSpec>>(), any<const hf::building::SolarTable &>(), any<std::span<const int>>());
}

#include "models/building/zone/air_exchange.hpp"
void models_building_zone_air_exchange_hpp() {
  { using hf::building::AirExchange; }
  (void)new hf::building::AirExchange(any<const hf::building::Scene &>(), any<const hf::input::Zone &>(), any<hf::building::ScheduleSlots &>());
  (void)any<const hf::building::AirExchange&>().outdoor_c(any<const hf::building::StepWeather &>());
  (void)any<const hf::building::AirExchange&>().wind_m_s(any<const hf::building::StepWeather &>());
  (void)any<hf::building::AirExchange&>().add_flow(any<const hf::input::OutdoorAirFlow &>(), any<unsigned int>(), any<hf::building::ScheduleSlots &>());
  (void)any<const hf::building::AirExchange&>().has_ventilation();
  (void)std::is_void_v<hf::building::AirExchange::Kinds>;
  (void)hf::building::AirExchange::Kinds::kAll;
  (void)hf::building::AirExchange::Kinds::kInfiltration;
  (void)hf::building::AirExchange::Kinds::kVentilation;
  (void)any<const hf::building::AirExchange&>().add_outdoor_air(any<std::span<const float>>(), any<const hf::building::StepWeather &>(), any<float>(), any<hf::building::AirProblem &>());
  (void)any<const hf::building::AirExchange&>().add_outdoor_air(any<std::span<const float>>(), any<const hf::building::StepWeather &>(), any<float>(), any<hf::building::AirProblem &>(), any<hf::building::AirExchange::Kinds>());
  (void)any<const hf::building::AirExchange&>().mixing_w_k(any<unsigned long>(), any<std::span<const float>>(), any<const hf::building::StepWeather &>(), any<float>(), any<float>());
  (void)any<const hf::building::AirExchange&>().add_footprint(any<hf::devs::Footprint &>());
}

#include "models/building/zone/envelope.hpp"
void models_building_zone_envelope_hpp() {
  { using hf::building::Envelope; }
  (void)std::is_void_v<hf::building::Envelope::Face>;
  (void)sizeof(hf::building::Envelope::Face::surface);
  (void)sizeof(hf::building::Envelope::Face::place);
  (void)sizeof(hf::building::Envelope::Face::mode_count);
  (void)sizeof(hf::building::Envelope::Face::area_m2);
  (void)std::is_void_v<hf::building::Envelope::Moment>;
  (void)sizeof(hf::building::Envelope::Moment::day);
  (void)sizeof(hf::building::Envelope::Moment::air_c);
  (void)sizeof(hf::building::Envelope::Moment::outdoor_c);
  (void)sizeof(hf::building::Envelope::Moment::wind_m_s);
  (void)new hf::building::Envelope(any<const hf::building::Scene &>(), any<int>(), any<std::span<const hf::building::Link>>(), any<hf::building::ScheduleSlots &>());
  (void)any<const hf::building::Envelope&>().listed();
  (void)any<const hf::building::Envelope&>().shades();
  (void)any<const hf::building::Envelope&>().faces(any<unsigned long>());
  (void)any<const hf::building::Envelope&>().sunlight(any<unsigned long>());
  (void)any<const hf::building::Envelope&>().has_sun();
  (void)any<const hf::building::Envelope&>().sources();
  (void)any<const hf::building::Envelope&>().place_of_link(any<unsigned long>());
  (void)any<const hf::building::Envelope&>().has_changing_boundaries();
  (void)any<const hf::building::Envelope&>().follows_weather();
  (void)any<const hf::building::Envelope&>().initial_state(any<float>(), any<std::span<const float>>());
  (void)any<const hf::building::Envelope&>().set_glass_resistances(any<hf::building::FaceState &>(), any<unsigned long>(), any<float>());
  (void)any<const hf::building::Envelope&>().has_glass();
  (void)any<const hf::building::Envelope&>().set_boundaries(any<hf::building::FaceState &>(), any<std::span<const float>>(), any<const hf::building::Envelope::Moment &>());
  (void)any<const hf::building::Envelope&>().stored_heat_j(any<const hf::building::FaceState &>());
  (void)any<const hf::building::Envelope&>().add_footprint(any<hf::devs::Footprint &>());
}

#include "models/building/zone/gains.hpp"
void models_building_zone_gains_hpp() {
  { using hf::building::Gains; }
  (void)std::is_void_v<hf::building::Gains::State>;
  { struct Heir : hf::building::Gains::State {
    using hf::building::Gains::State::serialize;
    };
  }
  (void)sizeof(hf::building::Gains::State::convective_w);
  (void)sizeof(hf::building::Gains::State::radiant_w);
  (void)sizeof(hf::building::Gains::State::occupants);
  (void)sizeof(hf::building::Gains::State::air_c);
  (void)sizeof(hf::building::Gains::State::sources);
  (void)new hf::building::Gains(any<const hf::input::Building &>(), any<int>(), any<std::span<const int>>(), any<hf::building::ScheduleSlots &>());
  (void)any<const hf::building::Gains&>().initial_state();
  (void)any<const hf::building::Gains&>().update(any<hf::building::Gains::State &>(), any<std::span<const float>>(), any<float>());
  (void)any<const hf::building::Gains&>().follow_air(any<const hf::building::Gains::State &>());
  (void)any<hf::building::Gains&>().add_convective(any<unsigned int>());
  (void)std::is_void_v<hf::building::Gains::Crowd>;
  (void)sizeof(hf::building::Gains::Crowd::count);
  (void)sizeof(hf::building::Gains::Crowd::each_total_w);
  (void)sizeof(hf::building::Gains::Crowd::each_sensible_w);
  (void)any<const hf::building::Gains&>().crowd(any<unsigned long>(), any<const hf::building::Gains::State &>(), any<std::span<const float>>());
  (void)any<const hf::building::Gains&>().add_footprint(any<hf::devs::Footprint &>());
}

#include "models/building/zone/ideal_system.hpp"
void models_building_zone_ideal_system_hpp() {
  { using hf::building::IdealSystem; }
  (void)std::is_void_v<hf::building::IdealSystem::Relay>;
  (void)hf::building::IdealSystem::Relay::kOff;
  (void)hf::building::IdealSystem::Relay::kHeating;
  (void)hf::building::IdealSystem::Relay::kCooling;
  (void)std::is_void_v<hf::building::IdealSystem::Offer>;
  (void)sizeof(hf::building::IdealSystem::Offer::outdoor_air);
  (void)sizeof(hf::building::IdealSystem::Offer::stage);
  (void)sizeof(hf::building::IdealSystem::Offer::free_w);
  (void)std::is_void_v<hf::building::IdealSystem::Delivery>;
  (void)sizeof(hf::building::IdealSystem::Delivery::to_zone_w);
  (void)sizeof(hf::building::IdealSystem::Delivery::coil_w);
  (void)new hf::building::IdealSystem(any<const hf::building::Scene &>(), any<const hf::input::Zone &>(), any<hf::building::ScheduleSlots &>());
  (void)any<hf::building::IdealSystem&>().follow(any<unsigned int>(), any<unsigned int>());
  (void)any<const hf::building::IdealSystem&>().set_point_c(any<unsigned long>(), any<std::span<const float>>());
  (void)any<const hf::building::IdealSystem&>().has_hysteresis();
  (void)any<const hf::building::IdealSystem&>().is_plain();
  (void)any<const hf::building::IdealSystem&>().band(any<std::span<const float>>());
  (void)any<const hf::building::IdealSystem&>().react(any<std::span<const float>>(), any<float>(), any<float>(), any<hf::building::IdealSystem::Relay &>());
  (void)any<const hf::building::IdealSystem&>().slack_k(any<std::span<const float>>(), any<float>(), any<float>(), any<hf::building::IdealSystem::Relay>(), any<float>());
  (void)any<const hf::building::IdealSystem&>().offer(any<std::span<const float>>(), any<hf::building::IdealSystem::Relay>(), any<float>(), any<hf::building::OverStep<float>>(), any<float>(), any<float>(), any<hf::building::AirProblem &>());
  (void)hf::building::IdealSystem::delivery(any<const hf::building::IdealSystem::Offer &>(), any<const hf::building::AirSolution &>());
}

#include "models/building/zone/orders.hpp"
void models_building_zone_orders_hpp() {
  { using hf::building::Order; }
  (void)sizeof(hf::building::Order::gain_w);
  (void)sizeof(hf::building::Order::heating_c);
  (void)sizeof(hf::building::Order::cooling_c);
  (void)sizeof(hf::building::Order::opening_m2);
  (void)any<const hf::building::Order&>().is_empty();
  { using hf::building::Orders; }
  (void)new hf::building::Orders(any<const hf::building::Scene &>(), any<const hf::input::Zone &>(), any<hf::building::ScheduleSlots &>());
  (void)any<const hf::building::Orders&>().take(any<const hf::building::Order &>(), any<std::span<float>>());
  (void)any<const hf::building::Orders&>().choose_set_points(any<std::span<float>>());
  (void)sizeof(hf::building::Orders::gain_w);
  (void)sizeof(hf::building::Orders::opening_m2);
  (void)sizeof(hf::building::Orders::heating_c);
  (void)sizeof(hf::building::Orders::cooling_c);
  (void)sizeof(hf::building::Orders::window);
}

#include "models/methods/sst/messages.hpp"
void models_methods_sst_messages_hpp() {
  (void)hf::methods::whole_seconds(any<std::chrono::duration<long, std::ratio<1, 1000000000>>>());
  (void)hf::methods::second_of_day(any<long>());
  (void)hf::methods::is_opening(any<const hf::methods::Span &>(), any<long>());
  { using hf::methods::FaceHeat; }
  (void)sizeof(hf::methods::FaceHeat::to_air_w);
  (void)sizeof(hf::methods::FaceHeat::to_air_w_k);
  (void)sizeof(hf::methods::FaceHeat::mean_radiant_c);
  (void)sizeof(hf::methods::FaceHeat::span);
}

#include "kernel/sync/simulation_parts.hpp"

#include "models/building/zone/arrangement.hpp"
void models_building_zone_arrangement_hpp() {
  { using hf::building::Listing; }
  (void)sizeof(hf::building::Listing::specs);
  (void)sizeof(hf::building::Listing::faces);
  (void)sizeof(hf::building::Listing::sunlight);
  { using hf::building::Arrangement; }
  (void)new hf::building::Arrangement(any<std::span<const hf::building::Listing>>());
  (void)any<const hf::building::Arrangement&>().place_of(any<unsigned long>());
  (void)any<const hf::building::Arrangement&>().first_faces();
  (void)any<const hf::building::Arrangement&>().arrange(any<const hf::building::Listing &>(), any<hf::building::WallLibrary &>());
  (void)any<const hf::building::Arrangement&>().arrange(any<const hf::building::SolarTable &>());
}

#include "models/building/zone/radiant_network.hpp"
void models_building_zone_radiant_network_hpp() {
  (void)hf::building::add_radiant_network(any<const hf::input::Building &>(), any<std::span<const hf::building::FaceSpec>>(), any<std::span<const int>>(), any<hf::building::Faces &>());
}

#include "models/methods/network/fabric.hpp"
void models_methods_network_fabric_hpp() {
  (void)hf::methods::face_of(any<unsigned long>(), any<int>());
  (void)hf::methods::wall_of(any<unsigned long>());
  { using hf::methods::Wall; }
  (void)sizeof(hf::methods::Wall::layers);
  (void)sizeof(hf::methods::Wall::film_w_m2k);
  { using hf::methods::Face; }
  (void)sizeof(hf::methods::Face::surface);
  (void)sizeof(hf::methods::Face::area_m2);
  (void)sizeof(hf::methods::Face::zone);
  (void)sizeof(hf::methods::Face::room);
  (void)sizeof(hf::methods::Face::owner);
  (void)sizeof(hf::methods::Face::place);
  (void)sizeof(hf::methods::Face::convection);
  (void)sizeof(hf::methods::Face::above_station_k);
  (void)sizeof(hf::methods::Face::wind_ratio);
  (void)sizeof(hf::methods::Face::sky_share);
  (void)any<const hf::methods::Face&>().is_adiabatic();
  { using hf::methods::ZoneFaces; }
  (void)sizeof(hf::methods::ZoneFaces::solar);
  (void)sizeof(hf::methods::ZoneFaces::specs_by_position);
  (void)sizeof(hf::methods::ZoneFaces::faces);
  (void)sizeof(hf::methods::ZoneFaces::sources);
  { using hf::methods::Room; }
  (void)sizeof(hf::methods::Room::faces);
  (void)sizeof(hf::methods::Room::exact_view);
  { using hf::methods::Fabric; }
  (void)new hf::methods::Fabric(any<const hf::building::Scene &>(), any<hf::methods::ViewFactors>());
  (void)any<const hf::methods::Fabric&>().radiosity(any<unsigned long>(), any<std::span<const unsigned long>>());
  (void)sizeof(hf::methods::Fabric::scene);
  (void)sizeof(hf::methods::Fabric::walls);
  (void)sizeof(hf::methods::Fabric::faces);
  (void)sizeof(hf::methods::Fabric::zones);
  (void)sizeof(hf::methods::Fabric::rooms);
  (void)sizeof(hf::methods::Fabric::warnings);
}

#include "models/methods/network/zone_air.hpp"
void models_methods_network_zone_air_hpp() {
  { using hf::methods::AirInstant; }
  (void)sizeof(hf::methods::AirInstant::air_c);
  (void)sizeof(hf::methods::AirInstant::mean_radiant_c);
  (void)sizeof(hf::methods::AirInstant::from_faces_w);
  (void)sizeof(hf::methods::AirInstant::sensed_c);
  (void)sizeof(hf::methods::AirInstant::sources_c);
  (void)sizeof(hf::methods::AirInstant::sensed_sources_c);
  { using hf::methods::Level; }
  (void)sizeof(hf::methods::Level::air_c);
  (void)sizeof(hf::methods::Level::least_w);
  (void)sizeof(hf::methods::Level::most_w);
  (void)sizeof(hf::methods::Level::stage);
  { using hf::methods::FreeAir; }
  (void)sizeof(hf::methods::FreeAir::net_w);
  (void)sizeof(hf::methods::FreeAir::problem);
  (void)sizeof(hf::methods::FreeAir::offer);
  (void)sizeof(hf::methods::FreeAir::storage);
  (void)any<const hf::methods::FreeAir&>().levels();
  { using hf::methods::AirFlows; }
  (void)sizeof(hf::methods::AirFlows::air_c);
  (void)sizeof(hf::methods::AirFlows::mean_radiant_c);
  (void)sizeof(hf::methods::AirFlows::net_w);
  (void)sizeof(hf::methods::AirFlows::gains_w);
  (void)sizeof(hf::methods::AirFlows::carried_w);
  (void)sizeof(hf::methods::AirFlows::system_w);
  (void)sizeof(hf::methods::AirFlows::coil_w);
  (void)sizeof(hf::methods::AirFlows::holder);
  (void)sizeof(hf::methods::AirFlows::holding_w);
  (void)sizeof(hf::methods::AirFlows::conductance_w_k);
  (void)hf::methods::midway(any<const hf::methods::AirFlows &>(), any<const hf::methods::AirFlows &>());
  (void)hf::methods::book(any<const hf::methods::AirFlows &>(), any<double>(), any<hf::building::Ledger &>());
  { using hf::methods::ZoneAir; }
  (void)std::is_void_v<hf::methods::ZoneAir::State>;
  (void)sizeof(hf::methods::ZoneAir::State::schedules);
  (void)sizeof(hf::methods::ZoneAir::State::gains);
  (void)sizeof(hf::methods::ZoneAir::State::mixing_w_k);
  (void)sizeof(hf::methods::ZoneAir::State::relay);
  (void)new hf::methods::ZoneAir(any<const hf::building::Scene &>(), any<int>(), any<std::span<const int>>());
  (void)any<const hf::methods::ZoneAir&>().capacity_j_k();
  (void)any<const hf::methods::ZoneAir&>().mixing();
  (void)any<const hf::methods::ZoneAir&>().follows_weather();
  (void)any<const hf::methods::ZoneAir&>().has_relay();
  (void)any<const hf::methods::ZoneAir&>().has_switches();
  (void)any<const hf::methods::ZoneAir&>().initial_state();
  (void)any<const hf::methods::ZoneAir&>().enter(any<hf::methods::ZoneAir::State &>(), any<const hf::methods::Span &>());
  (void)any<const hf::methods::ZoneAir&>().jump_k(any<hf::methods::ZoneAir::State &>(), any<double>(), any<double>(), any<hf::building::Ledger &>());
  (void)any<const hf::methods::ZoneAir&>().pose(any<hf::methods::ZoneAir::State &>(), any<const hf::building::StepWeather &>(), any<const hf::methods::AirInstant &>());
  (void)hf::methods::ZoneAir::settle(any<const hf::methods::ZoneAir::State &>(), any<const hf::methods::FreeAir &>(), any<const hf::methods::AirInstant &>(), any<double>(), any<double>());
}

#include "models/building/zone/zone.hpp"
void models_building_zone_zone_hpp() {
  { using hf::building::HeatAccount; }
  (void)sizeof(hf::building::HeatAccount::net_gain_j);
  (void)sizeof(hf::building::HeatAccount::gross_gain_j);
  (void)sizeof(hf::building::HeatAccount::stored_j);
  (void)sizeof(hf::building::HeatAccount::steps);
  { using hf::building::Zone; }
  { struct Heir : hf::building::Zone {
    using hf::building::Zone::retell;
    };
  }
  (void)std::is_void_v<hf::building::Zone::Core>;
  { struct Heir : hf::building::Zone::Core {
    using hf::building::Zone::Core::serialize;
    };
  }
  (void)sizeof(hf::building::Zone::Core::now);
  (void)sizeof(hf::building::Zone::Core::next);
  (void)sizeof(hf::building::Zone::Core::hour_start);
  (void)sizeof(hf::building::Zone::Core::day);
  (void)sizeof(hf::building::Zone::Core::hour);
  (void)sizeof(hf::building::Zone::Core::repeats_day);
  (void)sizeof(hf::building::Zone::Core::has_jumped);
  (void)sizeof(hf::building::Zone::Core::met_triggers);
  (void)sizeof(hf::building::Zone::Core::relay);
  (void)sizeof(hf::building::Zone::Core::regime);
  (void)sizeof(hf::building::Zone::Core::air_c);
  (void)sizeof(hf::building::Zone::Core::air_drift_k);
  (void)sizeof(hf::building::Zone::Core::radiant_c);
  (void)sizeof(hf::building::Zone::Core::radiant_drift_k);
  (void)sizeof(hf::building::Zone::Core::mean_radiant_c);
  (void)sizeof(hf::building::Zone::Core::last_step_s);
  (void)sizeof(hf::building::Zone::Core::wanted_step_s);
  (void)sizeof(hf::building::Zone::Core::ledger);
  (void)sizeof(hf::building::Zone::Core::steps);
  (void)std::is_void_v<hf::building::Zone::State>;
  (void)sizeof(hf::building::Zone::State::faces);
  (void)sizeof(hf::building::Zone::State::mixed_air);
  (void)sizeof(hf::building::Zone::State::schedules);
  (void)sizeof(hf::building::Zone::State::gains);
  (void)any<const hf::building::Zone::State&>().midnight();
  (void)any<const hf::building::Zone::State&>().next_change();
  (void)std::is_void_v<hf::building::Zone::LinkEnd>;
  (void)sizeof(hf::building::Zone::LinkEnd::is_face);
  (void)sizeof(hf::building::Zone::LinkEnd::block);
  (void)sizeof(hf::building::Zone::LinkEnd::lane);
  (void)sizeof(hf::building::Zone::LinkEnd::weight);
  (void)std::is_void_v<hf::building::Zone::Work>;
  (void)sizeof(hf::building::Zone::Work::end);
  (void)sizeof(hf::building::Zone::Work::faces);
  (void)sizeof(hf::building::Zone::Work::step);
  (void)sizeof(hf::building::Zone::Work::face_work);
  (void)sizeof(hf::building::Zone::Work::problem);
  (void)sizeof(hf::building::Zone::Work::unmixed);
  (void)sizeof(hf::building::Zone::Work::mixing_w_k);
  (void)sizeof(hf::building::Zone::Work::offer);
  (void)sizeof(hf::building::Zone::Work::band);
  (void)sizeof(hf::building::Zone::Work::air);
  (void)new hf::building::Zone(any<const hf::building::Scene &>(), any<int>(), any<std::span<const hf::building::Link>>());
  (void)new hf::building::Zone(any<const hf::building::Scene &>(), any<int>(), any<std::span<const hf::building::Link>>(), any<bool>());
  (void)any<const hf::building::Zone&>().initial_state();
  (void)any<const hf::building::Zone&>().links();
  (void)any<const hf::building::Zone&>().end(any<unsigned long>());
  (void)any<const hf::building::Zone&>().envelope();
  (void)hf::building::Zone::heard(any<const hf::building::Zone::State &>(), any<const hf::building::Zone::LinkEnd &>());
  (void)hf::building::Zone::put(any<const hf::building::Heard &>(), any<const hf::building::Zone::LinkEnd &>(), any<hf::building::Zone::State &>());
  (void)hf::building::Zone::hear(any<hf::building::Zone::State &>(), any<const hf::building::Zone::LinkEnd &>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<hf::building::Line>());
  (void)any<const hf::building::Zone&>().begin(any<const hf::building::Zone::State &>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<hf::building::Zone::Work &>());
  (void)any<const hf::building::Zone&>().solve(any<const hf::building::Zone::State &>(), any<hf::building::Zone::Work &>());
  (void)any<const hf::building::Zone&>().commit(any<hf::building::Zone::State &>(), any<hf::building::Zone::Work &>(), any<hf::building::ZoneHour &>());
  (void)hf::building::Zone::outgoing_c(any<const hf::building::Zone::Work &>(), any<const hf::building::Zone::LinkEnd &>());
  (void)hf::building::Zone::forecast(any<const hf::building::Zone::Work &>(), any<const hf::building::Zone::LinkEnd &>());
  (void)any<const hf::building::Zone&>().may_matter(any<float>(), any<float>());
  (void)any<const hf::building::Zone&>().heed(any<hf::building::Zone::State &>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<unsigned long>(), any<float>());
  (void)any<const hf::building::Zone&>().obey(any<hf::building::Zone::State &>(), any<const hf::building::Order &>());
  (void)any<const hf::building::Zone&>().outdoor_air(any<const hf::building::Zone::State &>());
  (void)any<const hf::building::Zone&>().account(any<const hf::building::Zone::State &>());
  (void)any<const hf::building::Zone&>().add_footprint(any<const hf::building::Zone::State &>(), any<hf::devs::Footprint &>());
}

#include "models/methods/network/exposure.hpp"
void models_methods_network_exposure_hpp() {
  { using hf::methods::Tangent; }
  (void)sizeof(hf::methods::Tangent::flux_w_m2);
  (void)sizeof(hf::methods::Tangent::h_w_m2k);
  { using hf::methods::kStartC; }
  { using hf::methods::kContactWM2K; }
  { using hf::methods::Exposure; }
  (void)new hf::methods::Exposure(any<const hf::methods::Fabric &>());
  (void)any<hf::methods::Exposure&>().enter(any<const hf::methods::Span &>(), any<std::span<const double>>(), any<std::span<const double>>());
  (void)any<hf::methods::Exposure&>().set_time(any<double>());
  (void)any<hf::methods::Exposure&>().set_air(any<int>(), any<double>());
  (void)any<const hf::methods::Exposure&>().span();
  (void)any<const hf::methods::Exposure&>().weather();
  (void)any<const hf::methods::Exposure&>().radiosity(any<unsigned long>());
  (void)any<const hf::methods::Exposure&>().absorbed_w_m2(any<unsigned long>());
  (void)any<const hf::methods::Exposure&>().convection(any<unsigned long>(), any<double>(), any<double>());
  (void)any<const hf::methods::Exposure&>().boundary(any<unsigned long>(), any<double>(), any<double>(), any<double>());
  (void)any<const hf::methods::Exposure&>().glazing_w_m2k(any<unsigned long>(), any<double>(), any<double>());
  (void)any<const hf::methods::Exposure&>().radiant_share(any<unsigned long>());
  (void)any<const hf::methods::Exposure&>().steady_faces_c(any<unsigned long>());
}

#include "models/methods/solver.hpp"
void models_methods_solver_hpp() {
  { using hf::methods::ZoneDay; }
  { using hf::methods::Account; }
  (void)sizeof(hf::methods::Account::net_gain_j);
  (void)sizeof(hf::methods::Account::gross_gain_j);
  (void)sizeof(hf::methods::Account::stored_j);
  (void)any<hf::methods::Account&>().add_air(any<const hf::building::Ledger &>(), any<double>());
  { using hf::methods::Solver; }
  { struct Heir : hf::methods::Solver {
    void run_day(unsigned long, std::span<std::array<hf::building::ZoneHour, 24>>) override { std::abort(); }
    hf::methods::Account account() const override { std::abort(); }
    void report(hf::building::RunReport &) override { std::abort(); }
    };
    static_assert(!std::is_abstract_v<Heir>);
  }
  (void)any<hf::methods::Solver&>().run_day(any<unsigned long>(), any<std::span<std::array<hf::building::ZoneHour, 24>>>());
  (void)any<hf::methods::Solver&>().end_warm_up();
  (void)any<const hf::methods::Solver&>().account();
  (void)any<hf::methods::Solver&>().report(any<hf::building::RunReport &>());
  { using hf::methods::Recipe; }
  (void)sizeof(hf::methods::Recipe::name);
  (void)sizeof(hf::methods::Recipe::view_factors);
  (void)sizeof(hf::methods::Recipe::make_solver);
  (void)hf::methods::run_periods(any<const hf::methods::Recipe &>(), any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::building::RunOptions &>(), any<hf::building::ResultSink &>());
}

#include "models/methods/sst/quantized_air.hpp"
void models_methods_sst_quantized_air_hpp() {
  { using hf::methods::LocalMotion; }
  (void)sizeof(hf::methods::LocalMotion::slope);
  (void)sizeof(hf::methods::LocalMotion::decay_per_s);
  (void)sizeof(hf::methods::LocalMotion::drift_per_s);
  (void)hf::methods::liqss_offset(any<double>(), any<const hf::methods::LocalMotion &>());
  { using hf::methods::QuantizedAir; }
  (void)std::is_void_v<hf::methods::QuantizedAir::State>;
  (void)sizeof(hf::methods::QuantizedAir::State::inputs);
  (void)sizeof(hf::methods::QuantizedAir::State::sources_c);
  (void)sizeof(hf::methods::QuantizedAir::State::now_s);
  (void)sizeof(hf::methods::QuantizedAir::State::due_s);
  (void)sizeof(hf::methods::QuantizedAir::State::evaluated_s);
  (void)sizeof(hf::methods::QuantizedAir::State::air_c);
  (void)sizeof(hf::methods::QuantizedAir::State::quantized_c);
  (void)sizeof(hf::methods::QuantizedAir::State::anchor_c);
  (void)sizeof(hf::methods::QuantizedAir::State::below_c);
  (void)sizeof(hf::methods::QuantizedAir::State::above_c);
  (void)sizeof(hf::methods::QuantizedAir::State::is_on_level);
  (void)sizeof(hf::methods::QuantizedAir::State::is_due_at_level);
  (void)sizeof(hf::methods::QuantizedAir::State::flows);
  (void)sizeof(hf::methods::QuantizedAir::State::slope_k_s);
  (void)sizeof(hf::methods::QuantizedAir::State::conductance_w_k);
  (void)sizeof(hf::methods::QuantizedAir::State::drift_w_s);
  (void)sizeof(hf::methods::QuantizedAir::State::ledger);
  (void)sizeof(hf::methods::QuantizedAir::State::following_j);
  (void)sizeof(hf::methods::QuantizedAir::State::steps);
  (void)new hf::methods::QuantizedAir(any<const hf::methods::Fabric &>(), any<int>(), any<hf::methods::Integrator>(), any<double>());
  (void)any<const hf::methods::QuantizedAir&>().initial_state();
  (void)any<const hf::methods::QuantizedAir&>().time_advance(any<const hf::methods::QuantizedAir::State &>());
  (void)any<const hf::methods::QuantizedAir&>().internal(any<hf::methods::QuantizedAir::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::methods::QuantizedAir&>().external(any<hf::methods::QuantizedAir::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::methods::QuantizedAir&>().stored_j(any<const hf::methods::QuantizedAir::State &>());
  (void)sizeof(hf::methods::QuantizedAir::heat);
  (void)sizeof(hf::methods::QuantizedAir::sources_c);
  (void)sizeof(hf::methods::QuantizedAir::air_c);
  (void)sizeof(hf::methods::QuantizedAir::load_w);
  (void)sizeof(hf::methods::QuantizedAir::hours);
}

#include "models/building/probing/face_reading.hpp"
void models_building_probing_face_reading_hpp() {
  { using hf::building::Span; }
  (void)hf::building::level(any<float>());
  (void)hf::building::operator+(any<hf::building::OverStep<float>>(), any<hf::building::OverStep<float>>());
  (void)hf::building::operator-(any<hf::building::OverStep<float>>(), any<hf::building::OverStep<float>>());
  (void)hf::building::operator*(any<float>(), any<hf::building::OverStep<float>>());
  { using hf::building::over_suns; }
  { using hf::building::FaceReading; }
  (void)new hf::building::FaceReading(any<const hf::building::FaceState &>(), any<const hf::building::Zone::Work &>(), any<const hf::building::Envelope::Face &>());
  (void)any<const hf::building::FaceReading&>().emissive_share();
  (void)any<const hf::building::FaceReading&>().inside_c();
  (void)any<const hf::building::FaceReading&>().outside_c();
  (void)any<const hf::building::FaceReading&>().outside_conduction_w();
  (void)any<const hf::building::FaceReading&>().inside_conduction_w();
  (void)any<const hf::building::FaceReading&>().convection_w();
  (void)any<const hf::building::FaceReading&>().film_w_m2k();
  (void)any<const hf::building::FaceReading&>().solar_w(any<hf::physics::Face>());
  (void)any<const hf::building::FaceReading&>().gains_w();
  (void)any<const hf::building::FaceReading&>().long_wave_w();
}

#include "models/building/probing/zone_probes.hpp"
void models_building_probing_zone_probes_hpp() {
  { using hf::building::Sample; }
  (void)sizeof(hf::building::Sample::line);
  (void)sizeof(hf::building::Sample::impulse_j);
  { using hf::building::ZoneProbes; }
  (void)new hf::building::ZoneProbes(any<const hf::building::Scene &>(), any<int>(), any<const hf::building::Zone &>(), any<std::span<const hf::building::Probe>>());
  (void)any<const hf::building::ZoneProbes&>().size();
  (void)any<const hf::building::ZoneProbes&>().sample(any<unsigned long>(), any<const hf::building::Zone::State &>(), any<const hf::building::Zone::Work &>());
}

#include "models/building/zone/stored_zone.hpp"
void models_building_zone_stored_zone_hpp() {
  { using hf::building::StoredZone; }
  { struct Heir : hf::building::StoredZone {
    using hf::building::StoredZone::serialize;
    };
  }
  (void)std::is_void_v<hf::building::StoredZone::Block>;
  { struct Heir : hf::building::StoredZone::Block {
    using hf::building::StoredZone::Block::serialize;
    };
  }
  (void)sizeof(hf::building::StoredZone::Block::fields);
  (void)std::is_void_v<hf::building::StoredZone::Walls>;
  { struct Heir : hf::building::StoredZone::Walls {
    using hf::building::StoredZone::Walls::serialize;
    };
  }
  (void)sizeof(hf::building::StoredZone::Walls::blocks);
  (void)sizeof(hf::building::StoredZone::Walls::amplitudes_c);
  (void)std::is_void_v<hf::building::StoredZone::Told>;
  { struct Heir : hf::building::StoredZone::Told {
    using hf::building::StoredZone::Told::serialize;
    };
  }
  (void)sizeof(hf::building::StoredZone::Told::line);
  (void)sizeof(hf::building::StoredZone::Told::owed_k_s);
  (void)std::is_void_v<hf::building::StoredZone::Lines>;
  { struct Heir : hf::building::StoredZone::Lines {
    using hf::building::StoredZone::Lines::serialize;
    };
  }
  (void)sizeof(hf::building::StoredZone::Lines::heard);
  (void)sizeof(hf::building::StoredZone::Lines::told);
  (void)sizeof(hf::building::StoredZone::walls);
  (void)sizeof(hf::building::StoredZone::links);
  (void)sizeof(hf::building::StoredZone::schedules);
  (void)sizeof(hf::building::StoredZone::gains);
  (void)hf::building::store(any<const hf::building::Zone &>(), any<const hf::building::Zone::State &>());
  (void)hf::building::restore(any<const hf::building::Zone &>(), any<const hf::building::StoredZone &>(), any<hf::building::Zone::State &>());
}

#include "models/methods/cvode/finite_volumes.hpp"
void models_methods_cvode_finite_volumes_hpp() {
  { using hf::methods::FiniteVolumes; }
  (void)std::is_void_v<hf::methods::FiniteVolumes::Flows>;
  (void)sizeof(hf::methods::FiniteVolumes::Flows::zones);
  (void)sizeof(hf::methods::FiniteVolumes::Flows::net_gain_w);
  (void)sizeof(hf::methods::FiniteVolumes::Flows::gross_gain_w);
  (void)std::is_void_v<hf::methods::FiniteVolumes::Zones>;
  (void)hf::methods::FiniteVolumes::Zones::kAll;
  (void)hf::methods::FiniteVolumes::Zones::kWithRelays;
  (void)new hf::methods::FiniteVolumes(any<const hf::methods::Fabric &>(), any<double>());
  (void)any<const hf::methods::FiniteVolumes&>().first_air();
  (void)any<const hf::methods::FiniteVolumes&>().initial_state();
  (void)any<const hf::methods::FiniteVolumes&>().flows();
  (void)any<const hf::methods::FiniteVolumes&>().stored_j(any<std::span<const double>>());
  (void)any<const hf::methods::FiniteVolumes&>().has_switches();
  (void)any<hf::methods::FiniteVolumes&>().enter(any<const hf::methods::Span &>(), any<std::span<const double>>());
  (void)any<hf::methods::FiniteVolumes&>().sense(any<std::span<const double>>());
  (void)any<hf::methods::FiniteVolumes&>().react(any<std::span<double>>(), any<std::span<hf::building::Ledger>>(), any<hf::methods::FiniteVolumes::Zones>());
  (void)any<hf::methods::FiniteVolumes&>().derivative(any<double>(), any<std::span<const double>>(), any<std::span<double>>());
  (void)any<const hf::methods::FiniteVolumes&>().jacobian(any<const std::function<void (unsigned long, unsigned long, double)> &>());
}

#include "models/methods/sst/walls.hpp"
void models_methods_sst_walls_hpp() {
  { using hf::methods::Walls; }
  (void)std::is_void_v<hf::methods::Walls::FaceState>;
  (void)sizeof(hf::methods::Walls::FaceState::face_c);
  (void)sizeof(hf::methods::Walls::FaceState::long_wave_w);
  (void)sizeof(hf::methods::Walls::FaceState::to_air_w);
  (void)sizeof(hf::methods::Walls::FaceState::to_air_w_k);
  (void)sizeof(hf::methods::Walls::FaceState::gain_w);
  (void)std::is_void_v<hf::methods::Walls::WallState>;
  (void)sizeof(hf::methods::Walls::WallState::called_s);
  (void)sizeof(hf::methods::Walls::WallState::memory);
  (void)std::is_void_v<hf::methods::Walls::State>;
  (void)sizeof(hf::methods::Walls::State::exposure);
  (void)sizeof(hf::methods::Walls::State::air_c);
  (void)sizeof(hf::methods::Walls::State::faces);
  (void)sizeof(hf::methods::Walls::State::walls);
  (void)sizeof(hf::methods::Walls::State::modes);
  (void)sizeof(hf::methods::Walls::State::account);
  (void)std::is_void_v<hf::methods::Walls::Work>;
  (void)sizeof(hf::methods::Walls::Work::seconds);
  (void)sizeof(hf::methods::Walls::Work::start_c);
  (void)sizeof(hf::methods::Walls::Work::film);
  (void)sizeof(hf::methods::Walls::Work::response_m2k_w);
  (void)sizeof(hf::methods::Walls::Work::damping_w_m2k);
  (void)new hf::methods::Walls(any<const hf::methods::Fabric &>());
  (void)any<const hf::methods::Walls&>().initial_state();
  (void)any<const hf::methods::Walls&>().call(any<hf::methods::Walls::State &>(), any<unsigned long>(), any<long>(), any<hf::methods::Walls::Work &>());
  (void)any<const hf::methods::Walls&>().correct(any<hf::methods::Walls::State &>(), any<unsigned long>(), any<std::array<double, 2>>(), any<const hf::methods::Walls::Work &>());
  (void)any<const hf::methods::Walls&>().commit(any<hf::methods::Walls::State &>(), any<unsigned long>(), any<const hf::methods::Walls::Work &>());
  (void)any<const hf::methods::Walls&>().stored_j(any<const hf::methods::Walls::State &>());
}

#include "models/building/probing/probe_table.hpp"
void models_building_probing_probe_table_hpp() {
  { using hf::building::Samples; }
  (void)sizeof(hf::building::Samples::kMost);
  (void)sizeof(hf::building::Samples::first);
  (void)sizeof(hf::building::Samples::of_probe);
  { using hf::building::ProbeTable; }
  (void)new hf::building::ProbeTable(any<const hf::input::Building &>(), any<const hf::building::Probing &>(), any<unsigned long>());
  (void)any<const hf::building::ProbeTable&>().sampled();
  (void)any<const hf::building::ProbeTable&>().samples_hourly_results();
  (void)any<hf::building::ProbeTable&>().clear();
  (void)any<hf::building::ProbeTable&>().add(any<int>(), any<std::chrono::duration<long, std::ratio<1, 1000000000>>>(), any<const hf::building::Samples &>());
  (void)any<hf::building::ProbeTable&>().gather(any<hf::sync::Transport &>(), any<std::span<const int>>());
  (void)any<hf::building::ProbeTable&>().day(any<unsigned long>());
}

#include "models/methods/sst/front.hpp"
void models_methods_sst_front_hpp() {
  { using hf::methods::kLongWaveToleranceW; }
  { using hf::methods::Front; }
  (void)new hf::methods::Front(any<const hf::methods::Fabric &>(), any<const hf::methods::Walls &>());
  (void)any<hf::methods::Front&>().start(any<hf::methods::Walls::State &>(), any<long>());
  (void)any<hf::methods::Front&>().call_zone(any<int>());
  (void)any<hf::methods::Front&>().settle();
  (void)any<const hf::methods::Front&>().rooms();
}

#include "models/building/zone_group.hpp"
void models_building_zone_group_hpp() {
  { using hf::building::ZoneGroup; }
  { struct Heir : hf::building::ZoneGroup {
    using hf::building::ZoneGroup::scene;
    using hf::building::ZoneGroup::zone;
    using hf::building::ZoneGroup::schedule;
    };
  }
  (void)std::is_void_v<hf::building::ZoneGroup::State>;
  (void)sizeof(hf::building::ZoneGroup::State::zones);
  (void)sizeof(hf::building::ZoneGroup::State::until_next_ns);
  (void)std::is_void_v<hf::building::ZoneGroup::Stored>;
  { struct Heir : hf::building::ZoneGroup::Stored {
    using hf::building::ZoneGroup::Stored::serialize;
    };
  }
  (void)sizeof(hf::building::ZoneGroup::Stored::zones);
  (void)sizeof(hf::building::ZoneGroup::Stored::until_next_ns);
  (void)std::is_void_v<hf::building::ZoneGroup::Border>;
  (void)sizeof(hf::building::ZoneGroup::Border::member);
  (void)sizeof(hf::building::ZoneGroup::Border::link);
  (void)std::is_void_v<hf::building::ZoneGroup::Alert>;
  (void)sizeof(hf::building::ZoneGroup::Alert::slope_change_k_s);
  (void)std::is_void_v<hf::building::ZoneGroup::EndOfWarmUp>;
  (void)new hf::building::ZoneGroup(any<const hf::building::Scene &>(), any<const hf::building::Topology &>(), any<unsigned long>());
  (void)new hf::building::ZoneGroup(any<const hf::building::Scene &>(), any<const hf::building::Topology &>(), any<unsigned long>(), any<std::span<const std::vector<hf::building::Probe>>>());
  (void)any<const hf::building::ZoneGroup&>().members();
  (void)any<const hf::building::ZoneGroup&>().borders();
  (void)any<const hf::building::ZoneGroup&>().border_of(any<unsigned long>(), any<unsigned long>());
  (void)any<hf::building::ZoneGroup&>().prepare();
  (void)any<const hf::building::ZoneGroup&>().initial_state();
  (void)hf::building::ZoneGroup::time_advance(any<const hf::building::ZoneGroup::State &>());
  (void)any<const hf::building::ZoneGroup&>().internal(any<hf::building::ZoneGroup::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::building::ZoneGroup&>().external(any<hf::building::ZoneGroup::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::building::ZoneGroup&>().add_footprint(any<const hf::building::ZoneGroup::State &>(), any<hf::devs::Footprint &>());
  (void)any<const hf::building::ZoneGroup&>().store(any<const hf::building::ZoneGroup::State &>());
  (void)any<const hf::building::ZoneGroup&>().restore(any<const hf::building::ZoneGroup::Stored &>(), any<hf::building::ZoneGroup::State &>());
  (void)any<const hf::building::ZoneGroup&>().account(any<const hf::building::ZoneGroup::State &>(), any<unsigned long>());
  (void)sizeof(hf::building::ZoneGroup::lines_in);
  (void)sizeof(hf::building::ZoneGroup::lines_out);
  (void)sizeof(hf::building::ZoneGroup::alerts_in);
  (void)sizeof(hf::building::ZoneGroup::alerts_out);
  (void)sizeof(hf::building::ZoneGroup::end_of_warm_up);
  (void)sizeof(hf::building::ZoneGroup::hours);
  (void)sizeof(hf::building::ZoneGroup::samples);
}

#include "models/methods/sst/global_balance.hpp"
void models_methods_sst_global_balance_hpp() {
  { using hf::methods::WeatherClock; }
  (void)std::is_void_v<hf::methods::WeatherClock::Tick>;
  (void)sizeof(hf::methods::WeatherClock::Tick::span);
  (void)sizeof(hf::methods::WeatherClock::Tick::second);
  (void)std::is_void_v<hf::methods::WeatherClock::State>;
  (void)sizeof(hf::methods::WeatherClock::State::ticks);
  (void)sizeof(hf::methods::WeatherClock::State::next_tick);
  (void)sizeof(hf::methods::WeatherClock::State::is_raining);
  (void)new hf::methods::WeatherClock(any<const hf::building::Scene &>());
  (void)any<const hf::methods::WeatherClock&>().time_advance(any<const hf::methods::WeatherClock::State &>());
  (void)any<const hf::methods::WeatherClock&>().internal(any<hf::methods::WeatherClock::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::methods::WeatherClock&>().external(any<hf::methods::WeatherClock::State &>(), any<hf::devs::Context &>());
  (void)sizeof(hf::methods::WeatherClock::day);
  (void)sizeof(hf::methods::WeatherClock::span);
  { using hf::methods::GlobalBalance; }
  (void)std::is_void_v<hf::methods::GlobalBalance::State>;
  (void)sizeof(hf::methods::GlobalBalance::State::walls);
  (void)sizeof(hf::methods::GlobalBalance::State::load_w);
  (void)sizeof(hf::methods::GlobalBalance::State::fronts_by_rooms);
  (void)new hf::methods::GlobalBalance(any<const hf::methods::Fabric &>());
  (void)any<const hf::methods::GlobalBalance&>().initial_state();
  (void)any<const hf::methods::GlobalBalance&>().external(any<hf::methods::GlobalBalance::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::methods::GlobalBalance&>().account(any<const hf::methods::GlobalBalance::State &>());
  (void)sizeof(hf::methods::GlobalBalance::span);
  (void)sizeof(hf::methods::GlobalBalance::air_c);
  (void)sizeof(hf::methods::GlobalBalance::load_w);
  (void)sizeof(hf::methods::GlobalBalance::heat);
}

#include "models/building/controlled_group.hpp"
void models_building_controlled_group_hpp() {
  { using hf::building::ControlledGroup; }
  (void)std::is_void_v<hf::building::ControlledGroup::Sensor>;
  { struct Heir : hf::building::ControlledGroup::Sensor {
    using hf::building::ControlledGroup::Sensor::serialize;
    };
  }
  (void)sizeof(hf::building::ControlledGroup::Sensor::air_c);
  (void)sizeof(hf::building::ControlledGroup::Sensor::outdoor_c);
  (void)sizeof(hf::building::ControlledGroup::Sensor::midnight_ns);
  (void)sizeof(hf::building::ControlledGroup::Sensor::is_warm_up);
  (void)std::is_void_v<hf::building::ControlledGroup::State>;
  (void)sizeof(hf::building::ControlledGroup::State::group);
  (void)sizeof(hf::building::ControlledGroup::State::sensors);
  (void)std::is_void_v<hf::building::ControlledGroup::Stored>;
  { struct Heir : hf::building::ControlledGroup::Stored {
    using hf::building::ControlledGroup::Stored::serialize;
    };
  }
  (void)sizeof(hf::building::ControlledGroup::Stored::group);
  (void)sizeof(hf::building::ControlledGroup::Stored::sensors);
  (void)any<hf::building::ControlledGroup&>().ports(any<unsigned long>(), any<double>());
  (void)any<const hf::building::ControlledGroup&>().initial_state();
  (void)hf::building::ControlledGroup::time_advance(any<const hf::building::ControlledGroup::State &>());
  (void)any<const hf::building::ControlledGroup&>().internal(any<hf::building::ControlledGroup::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::building::ControlledGroup&>().external(any<hf::building::ControlledGroup::State &>(), any<hf::devs::Context &>());
  (void)any<const hf::building::ControlledGroup&>().add_footprint(any<const hf::building::ControlledGroup::State &>(), any<hf::devs::Footprint &>());
  (void)any<const hf::building::ControlledGroup&>().store(any<const hf::building::ControlledGroup::State &>());
  (void)any<const hf::building::ControlledGroup&>().restore(any<const hf::building::ControlledGroup::Stored &>(), any<hf::building::ControlledGroup::State &>());
}

#include "models/building/building_model.hpp"
void models_building_building_model_hpp() {
  { using hf::building::BuildingModel; }
  (void)new hf::building::BuildingModel(any<const hf::building::Scene &>());
  (void)new hf::building::BuildingModel(any<const hf::building::Scene &>(), any<const std::function<void (hf::building::Controls &)> &>(), any<std::span<const std::vector<hf::building::Probe>>>());
  (void)any<const hf::building::BuildingModel&>().account(any<const hf::sync::Simulation &>(), any<int>());
  (void)any<const hf::building::BuildingModel&>().topology();
  (void)any<const hf::building::BuildingModel&>().groups();
  (void)sizeof(hf::building::BuildingModel::end_of_warm_up);
}

#include "models/building/period_run.hpp"
void models_building_period_run_hpp() {
  { using hf::building::PeriodRun; }
  (void)new hf::building::PeriodRun(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::input::RunPeriod &>(), any<const hf::building::RunOptions &>());
  (void)any<const hf::building::PeriodRun&>().days_done();
  (void)any<const hf::building::PeriodRun&>().days_left();
  (void)any<hf::building::PeriodRun&>().advance(any<unsigned long>(), any<hf::building::ResultSink &>());
  (void)any<hf::building::PeriodRun&>().flush();
  (void)any<hf::building::PeriodRun&>().simulation();
  (void)any<const hf::building::PeriodRun&>().position();
  (void)any<hf::building::PeriodRun&>().resume(any<std::basic_string_view<char>>());
  (void)any<const hf::building::PeriodRun&>().report(any<hf::building::RunReport &>());
}

#include "models/building/preparation.hpp"
void models_building_preparation_hpp() {
  (void)hf::building::prepare_in_parallel(any<const hf::building::BuildingModel &>(), any<const hf::devs::Network &>(), any<const hf::sync::Options &>());
  (void)hf::building::worker_of(any<const hf::building::ZoneGroup &>(), any<const hf::devs::Network &>(), any<const hf::sync::Options &>());
}

#include "models/building/checkpointer.hpp"
void models_building_checkpointer_hpp() {
  { using hf::building::Tally; }
  (void)sizeof(hf::building::Tally::periods);
  (void)sizeof(hf::building::Tally::days);
  (void)sizeof(hf::building::Tally::missing_j);
  (void)sizeof(hf::building::Tally::entered_j);
  (void)sizeof(hf::building::Tally::report);
  { using hf::building::Checkpointer; }
  (void)new hf::building::Checkpointer(any<const hf::input::Building &>(), any<const hf::input::Weather &>(), any<const hf::building::RunOptions &>(), any<hf::building::Tally &>());
  (void)any<const hf::building::Checkpointer&>().first_period();
  (void)any<hf::building::Checkpointer&>().begin(any<hf::building::PeriodRun &>());
  (void)any<hf::building::Checkpointer&>().save_if_due(any<hf::building::PeriodRun &>());
  (void)any<const hf::building::Checkpointer&>().days_until_due(any<const hf::building::PeriodRun &>());
}

extern "C" void use_building() {
  models_building_faces_lanes_hpp();
  models_building_fields_hpp();
  models_building_gather_hpp();
  models_building_probes_hpp();
  models_building_climate_hpp();
  models_building_results_hpp();
  models_building_probing_site_probes_hpp();
  models_building_simulate_hpp();
  models_building_warm_up_hpp();
  models_building_site_tables_hpp();
  models_building_faces_faces_hpp();
  models_building_faces_face_kernel_hpp();
  models_building_faces_shared_tables_hpp();
  models_building_zone_air_balance_hpp();
  models_building_zone_ladder_hpp();
  models_building_zone_trajectory_hpp();
  models_building_controls_hpp();
  models_building_placement_hpp();
  models_building_faces_wall_library_hpp();
  models_building_zone_step_choice_hpp();
  models_building_zone_ledger_hpp();
  models_building_scene_hpp();
  models_building_scaling_hpp();
  models_building_topology_hpp();
  models_building_zone_schedule_slots_hpp();
  models_building_zone_face_layout_hpp();
  models_building_zone_air_exchange_hpp();
  models_building_zone_envelope_hpp();
  models_building_zone_gains_hpp();
  models_building_zone_ideal_system_hpp();
  models_building_zone_orders_hpp();
  models_building_zone_arrangement_hpp();
  models_building_zone_radiant_network_hpp();
  models_building_zone_zone_hpp();
  models_building_probing_face_reading_hpp();
  models_building_probing_zone_probes_hpp();
  models_building_zone_stored_zone_hpp();
  models_building_probing_probe_table_hpp();
  models_building_zone_group_hpp();
  models_building_controlled_group_hpp();
  models_building_building_model_hpp();
  models_building_period_run_hpp();
  models_building_preparation_hpp();
  models_building_checkpointer_hpp();
}

extern "C" void use_building_solar() {
  models_building_solar_enclosure_face_hpp();
  models_building_solar_sunlight_hpp();
  models_building_solar_window_designs_hpp();
  models_building_solar_exposure_hpp();
  models_building_solar_zone_solar_hpp();
  models_building_solar_solar_model_hpp();
  models_building_solar_windows_hpp();
  models_building_solar_light_groups_hpp();
  models_building_solar_interior_hpp();
  models_building_solar_shade_positions_hpp();
  models_building_solar_group_table_hpp();
  models_building_solar_surface_sunlight_hpp();
}

extern "C" void use_cluster() {
  cluster_job_hpp();
  cluster_mpi_transport_hpp();
  cluster_plan_hpp();
  cluster_prediction_hpp();
  cluster_scaling_hpp();
  cluster_scaling_report_hpp();
}

extern "C" void use_devs() {
  kernel_devs_footprint_hpp();
  kernel_devs_component_hpp();
  kernel_devs_random_hpp();
  kernel_devs_time_hpp();
  kernel_devs_port_hpp();
  kernel_devs_serialization_hpp();
  kernel_devs_wiring_hpp();
  kernel_devs_context_hpp();
  kernel_devs_atomic_hpp();
  kernel_devs_operations_hpp();
  kernel_devs_adapter_hpp();
  kernel_devs_structure_hpp();
  kernel_devs_coupled_hpp();
  kernel_devs_diagram_hpp();
  kernel_devs_network_hpp();
}

extern "C" void use_district() {
  models_district_record_hpp();
  models_district_geometry_shape_hpp();
  models_district_journal_hpp();
  models_district_geometry_clipping_hpp();
  models_district_geometry_floor_plan_hpp();
  models_district_geometry_surroundings_hpp();
  models_district_city_hpp();
  models_district_idf_fabric_hpp();
  models_district_idf_writer_hpp();
  models_district_batch_hpp();
  models_district_building_job_hpp();
  models_district_batch_results_hpp();
}

extern "C" void use_district_input() {
  models_input_district_district_hpp();
  models_input_district_projection_hpp();
  models_input_district_table_hpp();
  models_input_district_attributes_hpp();
  models_input_district_archetypes_hpp();
}

extern "C" void use_examples() {
  models_examples_catalogue_hpp();
  models_examples_experiment_hpp();
  models_examples_devstone_hpp();
  models_examples_phold_hpp();
  models_examples_zeigler_examples_hpp();
}

extern "C" void use_farm() {
  cluster_slurm_hpp();
  cluster_farm_hpp();
  cluster_worker_process_hpp();
}

extern "C" void use_figure() {
  models_examples_figure_hpp();
}

extern "C" void use_heatfront() {
  api_heatfront_hpp();
}

extern "C" void use_input() {
  models_input_common_hpp();
  models_input_grid_hpp();
  models_input_made_up_weather_hpp();
  models_input_syntax_csv_hpp();
  models_input_syntax_layout_hpp();
  models_input_syntax_text_hpp();
  models_input_syntax_field_table_hpp();
  models_input_calendar_hpp();
  models_input_construction_hpp();
  models_input_error_hpp();
  models_input_surface_hpp();
  models_input_zone_hpp();
  models_input_syntax_number_row_hpp();
  models_input_schedule_hpp();
  models_input_syntax_dates_hpp();
  models_input_weather_hpp();
  models_input_syntax_diagnostics_hpp();
  models_input_objects_polygon_hpp();
  models_input_building_hpp();
  models_input_objects_schedule_algebra_hpp();
  models_input_syntax_document_hpp();
  models_input_objects_materials_hpp();
  models_input_objects_schedule_book_hpp();
  models_input_objects_construction_book_hpp();
  models_input_objects_reading_hpp();
}

extern "C" void use_methods() {
  models_methods_cvode_stiff_integrator_hpp();
  models_methods_sst_transfer_function_hpp();
  models_methods_network_radiosity_hpp();
  models_methods_sst_building_hpp();
  models_methods_network_view_factors_hpp();
  models_methods_methods_hpp();
  models_methods_network_spans_hpp();
  models_methods_sst_messages_hpp();
  models_methods_network_fabric_hpp();
  models_methods_network_zone_air_hpp();
  models_methods_network_exposure_hpp();
  models_methods_solver_hpp();
  models_methods_sst_quantized_air_hpp();
  models_methods_cvode_finite_volumes_hpp();
  models_methods_sst_walls_hpp();
  models_methods_sst_front_hpp();
  models_methods_sst_global_balance_hpp();
}

extern "C" void use_output() {
  models_output_database_hpp();
  models_output_file_names_hpp();
  models_output_hdf5_file_hpp();
  models_output_output_file_hpp();
  models_output_stream_file_hpp();
  models_output_setting_hpp();
  models_output_summary_hpp();
  models_output_variables_hpp();
  models_output_catalogue_hpp();
  models_output_listings_hpp();
  models_output_moment_hpp();
  models_output_sampler_hpp();
  models_output_cells_hpp();
  models_output_recording_hpp();
  models_output_reporter_hpp();
  models_output_csv_writer_hpp();
  models_output_eso_writer_hpp();
  models_output_hdf5_writer_hpp();
  models_output_sql_writer_hpp();
  models_output_output_folder_hpp();
  models_output_streams_hpp();
  models_output_saved_results_hpp();
}

extern "C" void use_partitioner() {
  partitioner_graph_hpp();
  partitioner_metis_hpp();
  partitioner_partition_hpp();
  partitioner_quality_hpp();
}

extern "C" void use_physics() {
  models_physics_constants_hpp();
  models_physics_slab_hpp();
  models_physics_longwave_hpp();
  models_physics_convection_hpp();
  models_physics_air_hpp();
  models_physics_modal_wall_hpp();
}

extern "C" void use_qss() {
  kernel_qss_taylor_hpp();
  kernel_qss_integrator_hpp();
  kernel_qss_roots_hpp();
  kernel_qss_scratch_hpp();
  kernel_qss_embedding_hpp();
  kernel_qss_hybrid_hpp();
  kernel_qss_lti_hpp();
  kernel_qss_fuzzy_hpp();
}

extern "C" void use_report() {
  models_report_assets_hpp();
  models_report_district_report_hpp();
  models_report_page_hpp();
  models_report_hours_code_hpp();
  models_report_building_report_hpp();
  models_report_tallies_hpp();
  models_report_building_data_hpp();
}

extern "C" void use_runtime() {
  runtime_modules_hpp();
}

extern "C" void use_scripting() {
  models_scripting_values_hpp();
  models_scripting_library_hpp();
  models_scripting_adaptors_hpp();
  models_scripting_script_hpp();
  models_scripting_interpreter_hpp();
  models_scripting_lua_model_hpp();
  models_scripting_zones_hpp();
  models_scripting_assembly_hpp();
}

extern "C" void use_solar_physics() {
  models_physics_solar_convex_hpp();
  models_physics_solar_glazing_resistance_hpp();
  models_physics_solar_gas_gap_hpp();
  models_physics_solar_pane_optics_hpp();
  models_physics_solar_point_hpp();
  models_physics_solar_glazing_optics_hpp();
  models_physics_solar_shading_device_hpp();
  models_physics_solar_projection_hpp();
  models_physics_solar_sun_hpp();
  models_physics_solar_window_design_hpp();
  models_physics_solar_skyline_hpp();
  models_physics_solar_sun_patches_hpp();
  models_physics_solar_window_heat_hpp();
  models_physics_solar_shadows_hpp();
  models_physics_solar_window_optics_hpp();
}

extern "C" void use_sync() {
  kernel_sync_transport_hpp();
  kernel_sync_backoff_hpp();
  kernel_sync_checkpoint_file_hpp();
  kernel_sync_ring_hpp();
  kernel_sync_threads_hpp();
  kernel_sync_options_hpp();
  kernel_sync_agenda_hpp();
  kernel_sync_outcome_hpp();
  kernel_sync_trace_hpp();
  kernel_sync_message_pool_hpp();
  kernel_sync_inbox_hpp();
  kernel_sync_outboxes_hpp();
  kernel_sync_exchange_hpp();
  kernel_sync_slot_hpp();
  kernel_sync_journal_hpp();
  kernel_sync_layout_hpp();
  kernel_sync_pieces_hpp();
  kernel_sync_simulation_hpp();
  kernel_sync_tiles_hpp();
  kernel_sync_worker_hpp();
  kernel_sync_checkpoints_hpp();
  kernel_sync_synchronizer_hpp();
  kernel_sync_conservative_hpp();
  kernel_sync_team_hpp();
  kernel_sync_time_warp_hpp();
}

int main() {}
