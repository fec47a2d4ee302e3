// The spectrum over which measured glass is averaged.
#include <cstddef>

#include "models/physics/solar/pane_optics.hpp"

namespace heatfront::physics {
namespace {

constexpr std::size_t kBands = 107;
constexpr std::array<double, kBands> kWavelengthUm{
    0.3,    0.305,  0.31,   0.315,  0.32,  0.325, 0.33,   0.335,  0.34,   0.345, 0.35,  0.36,  0.37,   0.38,
    0.39,   0.4,    0.41,   0.42,   0.43,  0.44,  0.45,   0.46,   0.47,   0.48,  0.49,  0.5,   0.51,   0.52,
    0.53,   0.54,   0.55,   0.57,   0.59,  0.61,  0.63,   0.65,   0.67,   0.69,  0.71,  0.718, 0.7244, 0.74,
    0.7525, 0.7575, 0.7625, 0.7675, 0.78,  0.8,   0.816,  0.8237, 0.8315, 0.84,  0.86,  0.88,  0.905,  0.915,
    0.925,  0.93,   0.937,  0.948,  0.965, 0.98,  0.9935, 1.04,   1.07,   1.1,   1.12,  1.13,  1.137,  1.161,
    1.18,   1.2,    1.235,  1.29,   1.32,  1.35,  1.395,  1.4425, 1.4625, 1.477, 1.497, 1.52,  1.539,  1.558,
    1.578,  1.592,  1.61,   1.63,   1.646, 1.678, 1.74,   1.8,    1.86,   1.92,  1.96,  1.985, 2.005,  2.035,
    2.065,  2.1,    2.148,  2.198,  2.27,  2.36,  2.45,   2.494,  2.537};
constexpr std::array<double, kBands> kIrradianceWM2Um{
    0.0,    9.5,    42.3,   107.8,  181.0,  246.0,  395.3,  390.1,  435.3,  438.9,  483.7,  520.3,
    666.2,  712.5,  720.7,  1013.1, 1158.2, 1184.0, 1071.9, 1302.0, 1526.0, 1599.6, 1581.0, 1628.3,
    1539.2, 1548.7, 1586.5, 1484.9, 1572.4, 1550.7, 1561.5, 1501.5, 1395.5, 1485.3, 1434.1, 1419.9,
    1392.3, 1130.0, 1316.7, 1010.3, 1043.2, 1211.2, 1193.9, 1175.5, 643.1,  1030.7, 1131.1, 1081.6,
    849.2,  785.0,  916.4,  959.9,  978.9,  933.2,  748.5,  667.5,  690.3,  403.6,  258.3,  313.6,
    526.8,  646.4,  746.8,  690.5,  637.5,  412.6,  108.9,  189.1,  132.2,  339.0,  460.0,  423.6,
    480.5,  413.1,  250.2,  32.5,   1.6,    55.7,   105.1,  105.5,  182.1,  262.2,  274.2,  275.0,
    244.6,  247.4,  228.7,  244.5,  234.8,  220.5,  171.5,  30.7,   2.0,    1.2,    21.2,   91.1,
    26.8,   99.5,   60.4,   89.1,   82.2,   71.5,   70.2,   62.0,   21.2,   18.5,   3.2};

/// Weights of the trapezoidal rule.
constexpr std::array<SpectralBand, kBands> weighted_bands() {
  std::array<SpectralBand, kBands> bands{};
  double total = 0;
  for (std::size_t i = 0; i < kBands; ++i) {
    const double width_um = kWavelengthUm[i + 1 < kBands ? i + 1 : i] - kWavelengthUm[i > 0 ? i - 1 : i];
    bands[i] = {kWavelengthUm[i], kIrradianceWM2Um[i] * width_um};
    total += bands[i].share;
  }
  for (SpectralBand& band : bands) band.share /= total;
  return bands;
}

constexpr std::array<SpectralBand, kBands> kSpectrum = weighted_bands();

}  // namespace

std::span<const SpectralBand> solar_spectrum() { return kSpectrum; }

}  // namespace heatfront::physics
