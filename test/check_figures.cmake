# Passes if the README's table of speeds has exactly the figures that doc/benchmarks.tsv keeps for it.

cmake_minimum_required(VERSION 3.21)

file(STRINGS ${ROOT}/doc/benchmarks.tsv measured REGEX "^readme\t")
list(TRANSFORM measured REPLACE ".*\t" "")

file(READ ${ROOT}/README.md text)
string(REGEX REPLACE ".*\n## Speed\n([^#]*).*" "\\1" section "${text}")
string(REGEX MATCHALL "[^|\n]*\\|\n" last_cells "${section}")
string(REGEX MATCHALL "[0-9.]+" shown "${last_cells}")

list(SORT measured)
list(SORT shown)
if(NOT measured OR NOT shown STREQUAL measured)
    message(SEND_ERROR "the README has the figures ${shown}, and benchmarks.tsv has ${measured}")
endif()
