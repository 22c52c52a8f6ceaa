importScripts('js/browser.js', 'js/background.js');
