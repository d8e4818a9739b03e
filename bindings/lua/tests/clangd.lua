-- Runs inside Neovim, with the plug-in installed: see run.sh.
local fileuri = require('fileuri')

local function equal(got, expected)
  assert(vim.deep_equal(got, expected), ('got %s, expected %s'):format(vim.inspect(got), vim.inspect(expected)))
end

local function the_module()
  local windows = fileuri.new({ style = 'windows', cwd = [[C:\a]], local_host = { 'box' }, authority = false })
  equal(windows:absolute_uri('b c'), 'file:/C:/a/b%20c')
  equal(windows:to_path('file://box/c%3A/a'), [[c:\a]])
  equal(windows:relative('file:///C:/a/b', 'file:///c%3A/d'), '../d')
  equal({ windows:is_within('C:/', 'b'), windows:is_within('b', 'c') }, { true, false })
  equal(select(3, windows:from_path('ab*')), { name = 'FILEURI_ERR_ILLEGAL_CHARACTER', code = 8, offset = 2 })
  equal(pcall(fileuri.new, { style = 'vms' }), false)
end

local function named_buffers()
  local names = vim.tbl_map(vim.api.nvim_buf_get_name, vim.api.nvim_list_bufs())
  return vim.tbl_filter(function(name) return name ~= '' end, names)
end

local function with_clangd()
  local folder = vim.fn.getcwd() .. '/C# & 100% [draft] é+'
  local source, header = folder .. '/main.c', folder .. '/my header.h'
  vim.fn.mkdir(folder)
  vim.fn.writefile({ '', 'int answer(void);' }, header)
  vim.fn.writefile({ '#include "my header.h"', 'int main(void) {', '  return answer() + undeclared;', '}' }, source)

  fileuri.setup()
  -- Neovim's own function would leave & and + as they are.
  assert(vim.endswith(vim.uri_from_fname(source), '/C%23%20%26%20100%25%20%5Bdraft%5D%20%C3%A9%2B/main.c'))
  equal(vim.uri_to_fname('jdt://contents/a.class'), 'jdt://contents/a.class')

  vim.cmd('edit ' .. vim.fn.fnameescape(source))
  local buffer = vim.api.nvim_get_current_buf()
  local client = vim.lsp.start_client({ name = 'clangd', cmd = { 'clangd', '--log=error' }, root_dir = folder })
  vim.lsp.buf_attach_client(buffer, client)
  assert(vim.wait(60000, function() return #vim.diagnostic.get() > 0 end), 'no diagnostic came')
  local diagnostics = vim.diagnostic.get()
  equal({ #diagnostics, diagnostics[1].bufnr, diagnostics[1].lnum }, { 1, buffer, 2 })
  equal(vim.uri_to_bufnr(vim.uri_from_fname(folder) .. '/x/../main%2Ec#L1'), buffer)
  equal(named_buffers(), { source })

  vim.api.nvim_win_set_cursor(0, { 3, 10 })
  vim.lsp.buf.definition()
  assert(vim.wait(60000, function() return vim.api.nvim_get_current_buf() ~= buffer end), 'no definition came')
  equal({ vim.api.nvim_buf_get_name(0), vim.api.nvim_get_current_line() }, { header, 'int answer(void);' })
  equal(named_buffers(), { source, header })
  vim.lsp.stop_client(client)
end

local passed, problem = xpcall(function()
  the_module()
  with_clangd()
end, debug.traceback)
io.stdout:write(passed and 'Neovim and clangd agree\n' or problem .. '\n')
vim.cmd(passed and 'qall!' or 'cquit')
