-- Hands a Lua table of settings to the library, one value at a time and in an order that it can use.
local ffi = require('ffi')
local C = require('fileuri.library').C
local OK = require('fileuri.result').OK

---In a name, `_` stands for `-`. A list adds each of its entries, and `false` is NULL.
---@alias fileuri.Settings table<string, string|number|false|string[]>

local M = {}

-- A table has no order. These settings go first, as they decide or preset others. The rest follow by name.
local RANKS = { style = 1, os = 2, spelling = 3, wsl = 4 }

---@param first string
---@param second string
---@return boolean
local function comes_before(first, second)
  local first_rank = RANKS[first] or math.huge
  local second_rank = RANKS[second] or math.huge
  if first_rank ~= second_rank then
    return first_rank < second_rank
  end
  return first < second
end

---@param settings fileuri.Settings
---@return string[]
local function ordered_names(settings)
  local names = {}
  for name in pairs(settings) do
    table.insert(names, name)
  end
  table.sort(names, comes_before)
  return names
end

---@param handle ffi.cdata*
---@param name string
---@param value string|number|false
---@return string? reason why the setting was rejected
local function set(handle, name, value)
  local c_name = name:gsub('_', '-')
  local c_value = value and tostring(value) or nil
  if c_name:find('%z') or (c_value and c_value:find('%z')) then
    return 'it holds a NUL'
  end
  if C.fileuri_converter_set(handle, c_name, c_value) ~= OK then
    return ffi.string(C.fileuri_converter_error(handle))
  end
end

---@param handle ffi.cdata* a fileuri_converter
---@param settings fileuri.Settings
---@return string? problem a message about the first setting that was rejected
function M.apply(handle, settings)
  for _, name in ipairs(ordered_names(settings)) do
    local given = settings[name]
    local values = type(given) == 'table' and given or { given }
    for _, value in ipairs(values) do
      local reason = set(handle, name, value)
      if reason then
        return ('fileuri: the setting %s = %s was rejected: %s'):format(name, tostring(value), reason)
      end
    end
  end
end

return M
