-- Finds Neovim's buffers by key, without going through them all.
local M = {}

---Whether a buffer's name starts with a scheme. One letter before a colon is a drive.
---@param name string
---@return boolean
function M.is_uri(name)
  return name:find('^%a[%w+.-]+:') ~= nil
end

---Returns a function from a path to the number and the name of the buffer that has its file.
---@param converter fileuri.Converter
---@param group integer the group for its autocommand
---@return fun(path: string): integer?, string?
function M.finder(converter, group)
  ---@type table<string, { number: integer, name: string }>
  local by_key = {}
  local last_seen = 0

  ---@param number integer
  ---@return string?
  local function name_of(number)
    return vim.api.nvim_buf_is_valid(number) and vim.api.nvim_buf_get_name(number) or nil
  end

  ---An entry may be stale, since a buffer can be renamed or wiped out with autocommands off.
  ---@param key string
  ---@return integer?, string?
  local function look_up(key)
    local entry = by_key[key]
    if entry and name_of(entry.number) == entry.name then
      return entry.number, entry.name
    end
    by_key[key] = nil
  end

  ---@param number integer
  local function add(number)
    local name = name_of(number)
    if not name or name == '' or M.is_uri(name) then
      return
    end
    local key = converter:path_key(name)
    if key and not look_up(key) then
      by_key[key] = { number = number, name = name }
    end
  end

  ---Numbers only grow, so the new buffers are those past the last one seen.
  local function add_new_buffers()
    local last = vim.fn.bufnr('$')
    for number = last_seen + 1, last do
      add(number)
    end
    last_seen = math.max(last_seen, last)
  end

  vim.api.nvim_create_autocmd('BufFilePost', { group = group, callback = function(event) add(event.buf) end })

  return function(path)
    local key = converter:path_key(path)
    if not key then
      return nil
    end
    local number, name = look_up(key)
    if number then
      return number, name
    end
    add_new_buffers()
    return look_up(key)
  end
end

return M
