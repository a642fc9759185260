window.describeGreetings = (last) => last.greeted + ' ' + window.greetings;
