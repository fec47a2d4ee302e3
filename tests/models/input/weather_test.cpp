// EPW files with odd headers, gaps and missing values, and the site that is simulated.
#include <gmock/gmock.h>

#include "tests/models/input/time_samples.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::array<double, 4> numbers_of(const Location& at) {
  return {at.latitude_deg, at.longitude_deg, at.time_zone_h, at.elevation_m};
}

TEST(EpwHeader, FindsTheLocationWhateverStandsAroundIt) {
  const auto location_in = [](std::string_view line) {
    return numbers_of(weather_of(replaced(epw_months(1, 1), "Town,,,,,40.5,-105.25,-7,1600", line)).location);
  };
  for (const std::string start : {"Town,CO,USA,TMY3,725650,", "Town, Airport,CO,USA,TMY3,0,"}) {
    for (const char* end : {"", ",Dfa", ",5", ",5,Dfa,0,1"}) {
      EXPECT_THAT(location_in(start + "40.5,-105.25,-7,1600" + end), ElementsAre(40.5, -105.25, -7, 1600))
          << start << end;
      // Here the neighbouring runs of four numbers are in range too.
      EXPECT_THAT(location_in(start + "51.5,-0.1,0,5" + end), ElementsAre(51.5, -0.1, 0, 5)) << start << end;
    }
  }
}

TEST(EpwHeader, DataPeriodsMayLeaveGaps) {
  const std::string rows = epw_months(1, 1) + epw_months(7, 1).substr(kEpwHeader.size());
  const Weather weather = weather_of(
      replaced(rows, "1,1,Data,Sunday,1/1,12/31", "2,1,Cold,Sunday,1/1,1/31,Hot,Saturday, 7/ 1, 7/31"));
  EXPECT_EQ(weather.dry_bulb_c.at(days_of("7, 10, , 7, 23", weather).at(0).first_weather_hour), 7.10);
  EXPECT_THAT(refusal([&] { days_of("1, 1, , 7, 23", weather); }),
              HasSubstr("no weather for 2/1; it runs from 1/1 to 1/31, from 7/1 to 7/31"));
  EXPECT_THAT(refusal([&] { weather_of(rows); }), HasSubstr("7/1 hour 1 does not follow 1/31 hour 24"));
}

TEST(MissingWeather, TheFirstRowNeedsNoYear) {
  EXPECT_EQ(weather_of(replaced(epw_months(1, 1), "1991,", "n/a,")).dry_bulb_c.size(), 744);
}

TEST(MissingWeather, TheLastDepthOfSnowHolds) {
  const std::string unknown = replaced_everywhere(epw_months(1, 1), ",0,88,", ",999,88,");
  EXPECT_THAT(weather_of(unknown).has_snow, Each(0));
  EXPECT_THAT(weather_of(replaced(unknown, ",999,88,", ",10,88,")).has_snow, Each(1));
}

TEST(MissingWeather, AFileThatMostlyLacksTheDryBulbIsRefused) {
  const auto lacking_days = [](int count) {
    std::string text = epw_months(1, 1);
    for (int day = 2; day < 2 + count; ++day)
      text = replaced_everywhere(text, fmt::format("flags,1.{:02}", day), "flags,99.9");
    return text;
  };
  EXPECT_THAT(weather_of(lacking_days(15)).warnings,
              ElementsAre(HasSubstr("dry bulb temperature (360 from")));
  EXPECT_THAT(
      refusal([&] { weather_of(lacking_days(16)); }),
      HasSubstr("test.epw:33: the dry bulb temperature is missing or out of range in 384 of 744 rows"));
}

TEST(MissingWeather, ASkyWithoutInfraredOrCoverIsWarnedOf) {
  const std::string no_cover = replaced_everywhere(epw_months(1, 1), "3.5,5,4", "3.5,99,99");
  EXPECT_THAT(weather_of(no_cover).warnings, IsEmpty());
  EXPECT_THAT(weather_of(replaced(no_cover, ",250,", ",9999,")).warnings,
              ElementsAre(HasSubstr("opaque cover in 1 rows")));
}

TEST(SimulatedSite, IsTheWeathersUnlessTheModelKeepsItsOwn) {
  const Site given = room_with("Site:Location, Hill, 45, -95, -6, 2500;").site;
  EXPECT_THAT(numbers_of(simulated_location(given, common_year())), ElementsAre(40.5, -105.25, -7, 1600));
  EXPECT_THAT(site_warnings(given, common_year()),
              ElementsAre(HasSubstr("not Site:Location's (latitude 45")));
  const Site kept = room_with("Site:Location, Hill, 45, -95, -6, 2500, Yes;").site;
  EXPECT_THAT(numbers_of(simulated_location(kept, common_year())), ElementsAre(45, -95, -6, 2500));
  EXPECT_THAT(site_warnings(kept, common_year()), IsEmpty());
  EXPECT_THAT(site_warnings(room_with("Site:Location, Near, 40, -105, -7, 1700;").site, common_year()),
              IsEmpty());
}

TEST(SimulatedSite, ALongitudeOfTheWrongSignIsWarnedOf) {
  EXPECT_THAT(site_warnings({}, weather_of(replaced(epw_months(1, 1), "-105.25", "105.25"))),
              ElementsAre(HasSubstr("10.0 hours from the sun's time")));
  // Kiritimati keeps the date of the other side of the date line.
  EXPECT_THAT(site_warnings({}, weather_of(replaced(epw_months(1, 1), "-105.25,-7", "-157.4,14"))),
              IsEmpty());
}

}  // namespace
}  // namespace heatfront::input::samples
