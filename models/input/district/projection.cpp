#include "models/input/district/projection.hpp"

#include <proj.h>

#include <memory>

namespace heatfront::input {
namespace {

using Object = std::unique_ptr<PJ, decltype(&proj_destroy)>;

Object owned(PJ* object) { return {object, proj_destroy}; }

class ProjProjection final : public Projection {
 public:
  explicit ProjProjection(std::string name) {
    PJ_CONTEXT* context = context_.get();
    // Results must not depend on the grids that a network can deliver.
    proj_context_set_enable_network(context, 0);
    proj_log_level(context, PJ_LOG_NONE);
    if (name.starts_with("+proj=") && name.find("+type=") == std::string::npos) name += " +type=crs";
    // PROJ takes a bare word for the nearest name in its database, which would be a guess.
    if (name.find_first_of(":[={") == std::string::npos) return;
    Object crs = owned(proj_create(context, name.c_str()));
    if (is(crs, PJ_TYPE_COMPOUND_CRS)) crs = owned(proj_crs_get_sub_crs(context, crs.get(), 0));
    if (is(crs, PJ_TYPE_BOUND_CRS)) crs = owned(proj_get_source_crs(context, crs.get()));
    if (is(crs, PJ_TYPE_PROJECTED_CRS)) {
      const Object axes = owned(proj_crs_get_coordinate_system(context, crs.get()));
      proj_cs_get_axis_info(context, axes.get(), 0, nullptr, nullptr, nullptr, &unit_m_, nullptr, nullptr,
                            nullptr);
    } else if (!is(crs, PJ_TYPE_GEOGRAPHIC_2D_CRS) && !is(crs, PJ_TYPE_GEOGRAPHIC_3D_CRS)) {
      return;
    }
    const Object target = owned(proj_create(context, "EPSG:4326"));
    const Object way =
        owned(proj_create_crs_to_crs_from_pj(context, crs.get(), target.get(), nullptr, nullptr));
    if (way) transformation_ = owned(proj_normalize_for_visualization(context, way.get()));
  }

  [[nodiscard]] bool is_open() const { return transformation_ != nullptr; }
  [[nodiscard]] double unit_m() const override { return unit_m_; }

  [[nodiscard]] std::array<double, 2> to_degrees(const std::array<double, 2>& point) const override {
    const PJ_COORD result = proj_trans(transformation_.get(), PJ_FWD, proj_coord(point[0], point[1], 0, 0));
    return {result.v[0], result.v[1]};
  }

 private:
  static bool is(const Object& object, PJ_TYPE type) { return object && proj_get_type(object.get()) == type; }

  std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)> context_{proj_context_create(),
                                                                        proj_context_destroy};
  Object transformation_ = owned(nullptr);
  double unit_m_ = 0;
};

}  // namespace
}  // namespace heatfront::input

heatfront::input::Projection* heatfront_open_projection(const std::string& crs) {
  auto projection = std::make_unique<heatfront::input::ProjProjection>(crs);
  return projection->is_open() ? projection.release() : nullptr;
}
