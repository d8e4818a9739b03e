-- Stand-ins for Neovim's vim.uri_from_fname, vim.uri_to_fname and their twins for buffers.
local M = {}

---@param name string
---@return boolean
local function is_uri(name)
  return name:find('^%a[%w+.-]+:') ~= nil
end

---@param converter fileuri.Converter
function M.install(converter)
  local functions = {}

  ---@param path string
  ---@return string
  function functions.uri_from_fname(path)
    -- Neovim's own answer for a buffer with no name.
    return path == '' and 'file://' or (assert(converter:absolute_uri(path)))
  end

  ---As in Neovim, a URI of another scheme is the name of its buffer.
  ---@param uri string
  ---@return string
  function functions.uri_to_fname(uri)
    local path, message, failure = converter:to_path(uri)
    if failure and failure.name == 'FILEURI_ERR_NOT_FILE_URI' then
      return uri
    elseif failure and failure.name == 'FILEURI_ERR_EMPTY' then
      return ''
    end
    return (assert(path, message))
  end

  ---@param buffer integer
  ---@return string
  function functions.uri_from_bufnr(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    return is_uri(name) and name or functions.uri_from_fname(name)
  end

  ---The buffer that already has the file, however the URI spells it; or else a new one.
  ---@param uri string
  ---@return integer
  function functions.uri_to_bufnr(uri)
    local key = converter:uri_key(uri)
    for _, buffer in ipairs(key and vim.api.nvim_list_bufs() or {}) do
      local name = vim.api.nvim_buf_get_name(buffer)
      if name ~= '' and not is_uri(name) and converter:path_key(name) == key then
        return buffer
      end
    end
    return vim.fn.bufadd(functions.uri_to_fname(uri))
  end

  for name, standin in pairs(functions) do
    vim[name] = standin
    require('vim.uri')[name] = standin
  end
end

return M
