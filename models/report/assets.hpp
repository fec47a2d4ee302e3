// The fixed parts of the pages, from web/.
#pragma once

#include <string_view>

namespace heatfront::report {

extern const std::string_view kSharedHead;
extern const std::string_view kBuildingBody;
extern const std::string_view kDistrictBody;

}  // namespace heatfront::report
