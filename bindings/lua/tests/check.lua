-- What the test scripts share.
local M = {}

function M.equal(got, expected)
  assert(vim.deep_equal(got, expected), ('got %s, expected %s'):format(vim.inspect(got), vim.inspect(expected)))
end

---Runs each test with no buffer and no setup, and leaves Neovim with their verdict.
function M.run(tests)
  local failures = 0
  for name, test in pairs(tests) do
    require('fileuri').teardown()
    vim.cmd('silent! %bwipeout!')
    local passed, problem = xpcall(test, debug.traceback)
    io.stdout:write(passed and ('ok: %s\n'):format(name) or ('FAILED: %s: %s\n'):format(name, problem))
    failures = failures + (passed and 0 or 1)
  end
  vim.cmd(failures == 0 and 'qall!' or 'cquit')
end

return M
