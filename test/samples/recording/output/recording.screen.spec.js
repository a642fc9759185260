describe('recording', () => {
  const { checkParity, openScreen, useStateTesting } = window.borderpostTesting;
  useStateTesting();

  const state = 'recording';
  // A required param that is left out comes from the recording, or else is 1.
  const params = {};
  // Once the specs pass, make 'pending' into 'fail', so that they cannot become pending again unseen.
  const options = () => ({ ...window.borderpostFixture, state, params, ifUnready: 'pending' });

  it('opens', async () => {
    expect(await openScreen(options())).toLandOn(state);
  });

  it('shows what its legacy view shows', async () => {
    // Add steps to compare what the two do as well, as in (app) => app.click('Save').
    const steps = [];
    expect(await checkParity({ ...options(), steps })).toHaveNoFindings();
  });
});
