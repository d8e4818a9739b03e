-- Goes to the files that a buffer of output names, in Neovim.
local Converter = require('fileuri.converter')
local state = require('fileuri.neovim').state

---A line of output. A terminal may have wrapped it over several rows.
---@alias fileuri.Line { text: string, rows: { number: integer, start: integer }[] }

local M = {}

---The width at which the current buffer's rows were wrapped.
---@return number
local function wrap_width()
  if vim.bo.buftype ~= 'terminal' then
    return math.huge
  end
  local window = vim.fn.getwininfo(vim.api.nvim_get_current_win())[1]
  return window.width - window.textoff
end

---@param first integer
---@param last integer
---@return fileuri.Line[]
local function read_lines(first, last)
  local width = wrap_width()
  local lines, goes_on = {}, false
  for index, row in ipairs(vim.api.nvim_buf_get_lines(0, first - 1, last, false)) do
    if not goes_on then
      table.insert(lines, { pieces = {}, rows = {}, len = 0 })
    end
    local line = lines[#lines]
    table.insert(line.pieces, row)
    table.insert(line.rows, { number = first + index - 1, start = line.len })
    line.len = line.len + #row
    goes_on = #row >= width and vim.api.nvim_strwidth(row) >= width
  end
  return vim.tbl_map(function(line)
    return { text = table.concat(line.pieces), rows = line.rows }
  end, lines)
end

---The directory that a terminal started in, or else the current one.
---@return string
local function directory()
  local started_in = vim.api.nvim_buf_get_name(0):match('^term://(.-)//%d+:')
  return started_in and vim.fn.fnamemodify(started_in, ':p') or vim.fn.getcwd()
end

---Makes a function that gives the locations in a text whose files exist, each with its `path`.
---@return fun(text: string): fileuri.Location[]
local function make_finder()
  -- Asking whether a share exists sends credentials to its server, and anyone may have written the output.
  local settings = vim.tbl_extend('keep', { dialect = 'standard', cwd = directory() }, state.settings or {})
  settings.remote = settings.remote or 'refuse'
  local converter = Converter.new(settings)
  local function exists(uri)
    local path = converter:to_path(uri)
    local found = path and (vim.uv or vim.loop).fs_stat(path)
    return found and found.type == 'file'
  end
  return function(text)
    local locations = converter:find_locations('', text, exists) or {}
    for _, location in ipairs(locations) do
      location.path = converter:to_path(location.uri)
    end
    return locations
  end
end

---What follows a location, up to the next one.
---@param text string
---@param location fileuri.Location
---@param following fileuri.Location?
---@return string
local function message_after(text, location, following)
  local message = text:sub(location.start + location.len + 1, following and following.start or -1)
  return (message:gsub('\27%[[%d;]*[mK]', ''):gsub('%c', ' '):gsub('^[:,%s]+', ''))
end

---@param first integer?
---@param last integer?
---@return integer
function M.fill_quickfix(first, last)
  local find = make_finder()
  local items = {}
  for _, line in ipairs(read_lines(first or 1, last or -1)) do
    local locations = find(line.text)
    for index, location in ipairs(locations) do
      table.insert(items, {
        bufnr = vim.fn.bufadd(location.path),
        lnum = location.line,
        col = location.column,
        end_lnum = location.end_line,
        end_col = location.end_column,
        text = message_after(line.text, location, locations[index + 1]),
        valid = true,
      })
    end
  end
  vim.fn.setqflist({}, ' ', { title = 'Files in ' .. vim.fn.bufname(), items = items })
  return #items
end

---The line that the cursor is in, and the cursor's offset there.
---@return string, integer
local function line_at_cursor()
  -- A path has no more rows than this around the cursor's.
  local REACH = 50
  local number, column = unpack(vim.api.nvim_win_get_cursor(0))
  for _, line in ipairs(read_lines(math.max(1, number - REACH), number + REACH)) do
    for _, row in ipairs(line.rows) do
      if row.number == number then
        return line.text, row.start + column
      end
    end
  end
  return '', 0
end

---@param location fileuri.Location
local function open(location)
  local buffer = vim.fn.bufadd(location.path)
  vim.cmd("normal! m'")
  vim.cmd('buffer ' .. buffer)
  vim.bo.buflisted = true
  if location.line then
    local line = math.min(location.line, vim.api.nvim_buf_line_count(0))
    local column = math.min(location.column or 1, #vim.fn.getline(line) + 1)
    vim.api.nvim_win_set_cursor(0, { line, column - 1 })
  end
end

---@return boolean
function M.jump()
  local text, offset = line_at_cursor()
  for _, location in ipairs(make_finder()(text)) do
    if offset < location.start + location.len then
      open(location)
      return true
    end
  end
  vim.notify('fileuri: no file is named at or after the cursor', vim.log.levels.WARN)
  return false
end

return M
