// What both pages share: their frame, and the one way in which data enters them.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

namespace heatfront::report {

/// Its policy forbids the page any request.
inline constexpr std::string_view kPageStart = R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="generator" content="heatfront">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>heatfront report</title>
)";

/// The rest of a page. No text in `data` can become markup: it stands in a JSON block that has no "<".
std::string page_end(nlohmann::json data, std::string_view body);

/// For short JSON: `value` to the nearest 1/`parts`.
double rounded(double value, double parts);

}  // namespace heatfront::report
