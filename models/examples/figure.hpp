// Forwards to the header that was once here.
#pragma once

#include "models/figure/figure.hpp"
