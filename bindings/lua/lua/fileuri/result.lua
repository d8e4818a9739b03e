-- The library's statuses and buffers, as Lua's results.
local ffi = require('ffi')
local C = require('fileuri.library').C

---@class fileuri.Error
---@field name string such as FILEURI_ERR_NUL_BYTE
---@field code integer
---@field offset integer the input byte at fault, from 0

local M = {}

-- Each result is copied out at once, so one buffer serves all calls.
M.out = ffi.gc(ffi.new('fileuri_buffer'), C.fileuri_buffer_free)

---@param status integer
---@param offset integer|ffi.cdata*
---@return nil, string, fileuri.Error
function M.failure(status, offset)
  local name = ffi.string(C.fileuri_status_name(status))
  offset = tonumber(offset)
  local message = ('%s at offset %d: %s'):format(name, offset, ffi.string(C.fileuri_status_message(status)))
  return nil, message, { name = name, code = status, offset = offset }
end

---What a call left in `out`.
---@param status integer
---@return string?, string?, fileuri.Error?
function M.text(status)
  if status ~= 0 then
    return M.failure(status, M.out.error_offset)
  end
  return ffi.string(M.out.data, M.out.len)
end

---@param span ffi.cdata*
---@return string?
function M.span(span)
  return span.data ~= nil and ffi.string(span.data, span.len) or nil
end

return M
