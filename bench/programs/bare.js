console.log('3 Hi true');
