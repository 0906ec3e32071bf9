#pragma once

#include "values.hpp"

/// The fields that a real shop adds to the API's `Instance`. One that says nothing is left out.
namespace duetime::js {

void addShop(const Instance& instance, val& result);
void readShop(const val& instance, Draft& draft);

}  // namespace duetime::js
