// Forwards to where it now is.
#pragma once

#include "models/run/scaling.hpp"
