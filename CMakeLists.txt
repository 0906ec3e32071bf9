cmake_minimum_required(VERSION 3.20)
project(duetime VERSION 0.1.0 LANGUAGES CXX)

option(DUETIME_TESTS "Build the Catch2 tests" OFF)
option(DUETIME_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(DUETIME_SIMD "Use SIMD instructions in WebAssembly" ON)
option(DUETIME_LTO "Use link-time optimisation for WebAssembly" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(-Wall -Wextra -Wpedantic)
if(DUETIME_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSCRIPTEN)
  set(wasm_options -fwasm-exceptions $<$<BOOL:${DUETIME_SIMD}>:-msimd128> $<$<BOOL:${DUETIME_LTO}>:-flto>)
  add_compile_options(${wasm_options})
  add_link_options(${wasm_options} -O3)
endif()

# nlohmann/json is headers only. Its folder is linked into the build tree on its own, because the host's whole include
# path would hide Emscripten's C library.
find_path(NLOHMANN_JSON_DIR nlohmann/json.hpp REQUIRED NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/include /usr/local/include /opt/homebrew/include /home/linuxbrew/.linuxbrew/include)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
file(CREATE_LINK ${NLOHMANN_JSON_DIR}/nlohmann ${PROJECT_BINARY_DIR}/include/nlohmann SYMBOLIC)

# The page must download the module, so only what a search spends its time in is optimised for speed there.
file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS engine/*.cpp)
set(hot_sources ${engine_sources})
list(FILTER hot_sources INCLUDE REGEX "/engine/(algorithms/|graph/|model/(schedule|objective))")
list(REMOVE_ITEM engine_sources ${hot_sources})
add_library(duetime_hot OBJECT ${hot_sources})
target_include_directories(duetime_hot PRIVATE engine)
add_library(duetime ${engine_sources} $<TARGET_OBJECTS:duetime_hot>)
add_library(duetime::duetime ALIAS duetime)
target_compile_features(duetime PUBLIC cxx_std_20)
target_include_directories(duetime PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/engine>)
target_include_directories(duetime SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)

if(EMSCRIPTEN)
  file(GLOB embind_sources CONFIGURE_DEPENDS bindings/embind/*.cpp)
  add_executable(engine ${embind_sources})
  target_link_libraries(engine PRIVATE duetime)
  target_compile_options(duetime_hot PRIVATE -O3)
  target_compile_options(duetime PRIVATE -Oz)
  target_compile_options(engine PRIVATE -Oz)
  # export.js makes an ES module without EXPORT_ES6, whose reference to engine.wasm bundlers would inline once more.
  target_link_options(engine PRIVATE --bind --no-entry -sMODULARIZE -sEXPORT_NAME=createEngine
                      -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sFILESYSTEM=0
                      -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT
                      --extern-post-js=${PROJECT_SOURCE_DIR}/bindings/embind/export.js)
elseif(DUETIME_TESTS)
  find_package(Catch2 REQUIRED)
  file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/engine/*.cpp)
  add_executable(engine_tests ${test_sources})
  set_source_files_properties(tests/engine/support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_include_directories(engine_tests PRIVATE tests/engine)
  target_link_libraries(engine_tests PRIVATE duetime Catch2::Catch2)
  enable_testing()
  add_test(NAME engine COMMAND engine_tests)
endif()
